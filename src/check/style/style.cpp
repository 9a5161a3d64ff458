#include "check/style/style.hpp"

namespace octavo::checker {

void check_style_sheet(const Resource&, const DecodedText&, Facts&) {}
void check_style_element(const Resource&, std::string_view, Span, Facts&) {}
void check_style_attribute(const Resource&, std::string_view, Span, Facts&) {}

}  // namespace octavo::checker
