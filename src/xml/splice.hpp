#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/span.hpp"
#include "xml/tree.hpp"

namespace octavo::xml {

/// Where an attribute or a namespace declaration is written.
struct AttributeSpans {
  Span whole;  ///< With the whitespace before it.
  Span name;
  Span value;  ///< Between the quotes.
};

/// The attributes of the well-formed start tag at `tag` in `text`, in order.
std::vector<AttributeSpans> attribute_spans(std::string_view text, Span tag);

/// Edits to a text, which leave all its other bytes alone. Every span refers to the original text,
/// so edits may come in any order. An edit inside a span that another replaces is dropped, of two
/// for the same span the later wins, and insertions at one place keep their order.
class Splices {
 public:
  /// `text` has to outlive the splices.
  explicit Splices(std::string_view text);

  void replace(Span span, std::string replacement);
  void insert(std::size_t offset, std::string addition);
  void erase(Span span) { replace(span, ""); }

  // Names are qualified as in the text. Values and texts are escaped here; markup is not.
  // These throw Error for a tag that comes from an entity, and so has no bytes of its own.
  void set_attribute(const Tag& tag, std::string_view name, std::string_view value);
  void remove_attribute(const Tag& tag, std::string_view name);
  void rename_attribute(const Tag& tag, std::string_view name, std::string_view new_name);
  void rename(const Element& element, std::string_view new_name);
  /// Replaces all that is inside the element.
  void set_text(const Element& element, std::string_view text);

  // Where the neighbours have lines of their own, so does `markup`, with their indentation and
  // line ends. Its own lines are separated by '\n'.
  void append_child(const Element& parent, std::string_view markup);
  void prepend_child(const Element& parent, std::string_view markup);
  void insert_before(const Element& sibling, std::string_view markup);
  void insert_after(const Element& sibling, std::string_view markup);
  /// With its line, if it has that to itself.
  void remove(const Element& element);

  [[nodiscard]] bool empty() const { return edits_.empty(); }
  [[nodiscard]] std::string_view text() const { return text_; }
  /// "\n" or "\r\n", as the text has it.
  [[nodiscard]] std::string_view line_end() const { return line_end_; }

  /// The edited text. Throws std::logic_error if two edits overlap in part.
  [[nodiscard]] std::string apply() const;

 private:
  struct Edit {
    Span span;
    std::string replacement;
  };

  void require_bytes(const Tag& tag) const;
  /// Null if the tag has no such attribute. Many edits of one tag read it only once.
  const AttributeSpans* spans_of(const Tag& tag, std::string_view name);
  /// The line end and indentation before `offset`; empty if it does not start a line.
  [[nodiscard]] Span lead_before(std::size_t offset) const;
  /// Adds content to an empty-element tag, which becomes two tags.
  void fill(const Element& element, std::string_view markup);

  std::string_view text_;
  std::string_view line_end_;
  std::vector<Edit> edits_;
  // Tags are known by where they begin, and edits by their position in `edits_`.
  std::map<std::pair<std::uint32_t, std::string>, std::size_t> added_attributes_;
  std::map<std::uint32_t, std::size_t> fillings_;
  std::map<std::uint32_t, std::string> new_names_;
  Span last_tag_;
  std::map<std::string_view, AttributeSpans> last_attributes_;
};

}  // namespace octavo::xml
