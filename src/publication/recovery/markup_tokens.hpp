#pragma once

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

  Kind kind = Kind::text;
  std::string markup;  ///< As written, where that was well-formed.
  std::string name;    ///< Of a tag, as in `markup`.
  std::vector<std::string> declared_prefixes;
  std::vector<std::string> used_prefixes;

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
