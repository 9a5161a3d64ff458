#pragma once

#include <cstdint>

#include "publication/text/flow.hpp"
#include "xml/name.hpp"

namespace octavo::text {

/// What an element does to the text.
enum class Role : std::uint8_t {
  phrase,
  block,
  list,
  body,
  preformatted,
  cell,
  line,
  word,
  image,
  superscript,
  subscript,
  svg_text,
  svg_span,
  math,
  unseen,
};

Role role_of(const xml::Name& name);
/// What parts the text of such an element from that before and after it.
Gap gap_around(Role role);

}  // namespace octavo::text
