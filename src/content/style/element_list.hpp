#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "xml/tree.hpp"

namespace octavo::content {

/// An element with the ways to its neighbours, which the tree itself does not keep.
struct Node {
  const xml::Element* element = nullptr;
  const Node* parent = nullptr;
  const Node* previous = nullptr;  ///< Sibling.
  const Node* next = nullptr;      ///< Sibling.
  std::uint32_t index = 0;         ///< In document order.
  std::uint32_t end = 0;           ///< The index that follows its last descendant.
  std::string_view language;       ///< Its own, or else inherited.

  [[nodiscard]] const Node* first_child() const { return end > index + 1 ? this + 1 : nullptr; }
  [[nodiscard]] std::span<const Node> descendants() const { return {this + 1, end - index - 1}; }
  [[nodiscard]] bool contains(const Node& other) const {
    return other.index >= index && other.index < end;
  }
};

/// All the elements of a document, in document order. Empty if it has no root.
class ElementList {
 public:
  explicit ElementList(const xml::Element& root);
  ElementList(const ElementList&) = delete;
  ElementList& operator=(const ElementList&) = delete;

  [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }

 private:
  Node& add(const xml::Element& element, const Node* parent);

  std::vector<Node> nodes_;
};

}  // namespace octavo::content
