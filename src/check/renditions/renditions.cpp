#include "check/renditions/renditions.hpp"

namespace octavo::checker {

void check_multiple_renditions(const Book&, std::span<const opf::Package>) {}
void check_cfis(const Rendition&, std::span<const Facts>) {}

}  // namespace octavo::checker
