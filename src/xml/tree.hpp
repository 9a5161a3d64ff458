#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/limits.hpp"
#include "xml/events.hpp"
#include "xml/parser.hpp"

namespace octavo::xml {

/// An element of a Document, which owns all that it refers to. `span` is the start tag.
struct Element : Tag {
  std::vector<Element> children;
  std::string_view text;  ///< Between the start tag and the first child, or the end tag.
  std::string_view tail;  ///< Between the end tag and the next sibling, or the parent's end tag.
  Span end_tag;           ///< `span` again for an empty-element tag; unplaced if never closed.

  [[nodiscard]] bool self_closing() const { return end_tag == span; }
  [[nodiscard]] Span outer() const { return {span.begin, end_tag.end}; }
  /// Between the tags. An empty-element tag has no such place.
  [[nodiscard]] Span inner() const {
    return self_closing() ? nowhere : Span{span.end, end_tag.begin};
  }

  /// The first child of that name, or null.
  [[nodiscard]] const Element* child(Ns ns, std::string_view local) const;
  [[nodiscard]] std::vector<const Element*> children_named(Ns ns, std::string_view local) const;
  /// In document order, without this element.
  [[nodiscard]] std::vector<const Element*> descendants() const;
  [[nodiscard]] std::vector<const Element*> descendants_named(Ns ns, std::string_view local) const;
  /// All the text inside, that of descendants included.
  [[nodiscard]] std::string all_text() const;
};

/// A parsed document with its text. Copies share one immutable tree, so pointers to its elements
/// and views of its strings last as long as any copy.
class Document {
 public:
  /// An empty document, whose root has no name.
  Document();

  /// Parses UTF-8 `text`. The observers get the events of the same pass.
  static Document parse(std::string text, const Limits& limits,
                        std::span<Handler* const> observers = {});

  /// With an error, the tree holds what came before it.
  [[nodiscard]] const std::optional<SyntaxError>& error() const;
  [[nodiscard]] const Element& root() const;
  [[nodiscard]] const std::optional<Doctype>& doctype() const;
  [[nodiscard]] std::string_view text() const;

 private:
  struct Storage;
  class Builder;

  std::shared_ptr<Storage> storage_;
};

}  // namespace octavo::xml
