#pragma once

#include <string_view>

#include "base/strings.hpp"
#include "xml/events.hpp"

// What the markup of a content document says an element is.
namespace octavo {

/// 1 to 6 for the local names h1 to h6, and 0 for any other.
constexpr int heading_rank(std::string_view name) {
  return name.size() == 2 && name[0] == 'h' && name[1] >= '1' && name[1] <= '6' ? name[1] - '0' : 0;
}

inline bool has_epub_type(const xml::Tag& tag, std::string_view term) {
  return has_word(tag.value(xml::Ns::epub, "type"), term);
}

}  // namespace octavo
