#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/limits.hpp"
#include "publication/recovery/log.hpp"

namespace octavo::recovery {

/// A piece of a document that is well-formed in itself. Whether the tags nest is another matter.
struct MarkupToken {
  enum class Kind {
    text,
    cdata,
    start,
    empty,  ///< An empty-element tag.
    end,
    aside,  ///< A comment, a processing instruction, the XML declaration or the doctype.
  };

  // A document may have a million, so they are kept small.
  Kind kind = Kind::text;
  std::uint32_t name_size = 0;
  std::string markup;  ///< As written, where that was well-formed.

  /// Without attributes.
  static MarkupToken tag(Kind kind, std::string_view name);

  /// Empty unless it is a tag.
  [[nodiscard]] std::string_view name() const {
    return name_size == 0 ? "" : std::string_view(&markup[kind == Kind::end ? 2 : 1], name_size);
  }
  [[nodiscard]] bool opens() const { return kind == Kind::start || kind == Kind::empty; }
  [[nodiscard]] bool closes(std::string_view element) const;
  /// It opens an element, or is text that is not blank.
  [[nodiscard]] bool has_content() const;
};

/// Splits UTF-8 `text`, which has no control characters. With `html`, names in capitals become
/// small, and scripts and styles hold no tags. Takes linear time.
std::vector<MarkupToken> read_markup(std::string_view text, bool html, const Limits& limits,
                                     const Notes& notes);

}  // namespace octavo::recovery
