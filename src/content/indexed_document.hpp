#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "octavo/place.hpp"
#include "xml/tree.hpp"

namespace octavo::content {

/// A point in the tree of a document.
struct Spot {
  const xml::Element* element = nullptr;
  /// A step inside the element that leads to no element: odd for a run of text, and 0 or n+2 for
  /// the start or the end. Without it, the point is that before the element.
  std::optional<std::uint32_t> gap;
  std::optional<std::uint32_t> offset;  ///< As in a Place.

  [[nodiscard]] bool in_text() const { return gap && *gap % 2 == 1; }
  /// No value if the element has no such step, or if this spot is no element.
  [[nodiscard]] std::optional<Spot> step(std::uint32_t index) const;
  /// This element or run of text, `units` into it. The offset into any element but an `img` counts
  /// through all its text. No value if there is less text than that.
  [[nodiscard]] std::optional<Spot> at_offset(std::uint32_t units) const;
};

/// The value of `id`, or else of `xml:id`; empty if there is none.
std::string_view id_of(const xml::Element& element);

/// Appends `run` to `text`, in which each run of whitespace is one space.
void append_collapsed(std::string& text, std::string_view run);

/// A document with the means to go between its ids, its tree and its text.
class IndexedDocument {
 public:
  explicit IndexedDocument(xml::Document document);

  [[nodiscard]] const xml::Element& root() const { return document_.root(); }
  /// The `body` of XHTML, or else the root.
  [[nodiscard]] const xml::Element& body() const;
  /// The first element with this id, or the first `a` with this name; or null.
  [[nodiscard]] const xml::Element* by_id(std::string_view id) const;
  /// In document order.
  [[nodiscard]] const std::vector<std::string_view>& ids() const { return ordered_ids_; }

  [[nodiscard]] std::vector<std::uint32_t> steps_to(const Spot& spot) const;
  /// No value if the document has no such place.
  [[nodiscard]] std::optional<Spot> spot_of(const Place& place) const;

  /// All the text, as the assertions of a CFI see it: each run of whitespace is one space.
  [[nodiscard]] std::string_view text() const { return text_; }
  /// The part of text() that is inside `element`.
  [[nodiscard]] Span text_span(const xml::Element& element) const;
  /// Where `spot` is in text().
  [[nodiscard]] std::size_t position_of(const Spot& spot) const;
  /// The way back. Where elements start or end at `position`, `side` says which text to stay in.
  [[nodiscard]] Spot spot_at(std::size_t position, Side side) const;

 private:
  struct Node {
    const xml::Element* parent = nullptr;
    Span text;
  };

  void index(const xml::Element& element, const xml::Element* parent);
  [[nodiscard]] std::size_t start_of_run(const xml::Element& element, std::uint32_t gap) const;

  xml::Document document_;
  std::string text_;
  std::unordered_map<const xml::Element*, Node> nodes_;
  std::unordered_map<std::string_view, const xml::Element*> ids_;
  std::vector<std::string_view> ordered_ids_;
  std::unordered_map<std::string_view, const xml::Element*> anchor_names_;
};

}  // namespace octavo::content
