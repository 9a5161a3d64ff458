#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "xml/tree.hpp"

// Text as a listener gets it, for whom a no-break space is a space like any other.
namespace octavo::auditor {

/// No name or quotation needs more bytes than this.
inline constexpr std::size_t longest_name = 400;

bool is_any_space(char32_t c);
bool is_silent(std::string_view text);
/// Trimmed, with each run of spaces of any kind as one, and cut short past `longest_name`.
std::string spoken(std::string_view text);

/// Whether there are words directly in the element, outside its children.
bool has_own_text(const xml::Element& element);
/// Those words, as `spoken` gives them.
std::string own_text(const xml::Element& element);

/// Whether `text` is like "img_001.png" or "IMG 2041".
bool looks_like_file_name(std::string_view text);

}  // namespace octavo::auditor
