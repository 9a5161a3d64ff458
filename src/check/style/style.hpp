#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "base/encoding.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

void check_style_sheet(const Resource& resource, const DecodedText& source, Facts& facts);
/// The text of a style element, which stands at `span` in its document.
void check_style_element(const Resource& resource, std::string_view css, Span span, Facts& facts);
/// The style attribute of the tag at `span`.
void check_style_attribute(const Resource& resource, std::string_view css, Span span, Facts& facts);

}  // namespace octavo::checker
