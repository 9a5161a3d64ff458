#include "content/style/element_list.hpp"

#include <cstddef>

namespace octavo::content {
namespace {

std::size_t count_elements(const xml::Element& element) {
  std::size_t count = 1;
  for (const xml::Element& child : element.children) count += count_elements(child);
  return count;
}

}  // namespace

ElementList::ElementList(const xml::Element& root) {
  if (root.name.local.empty()) return;
  nodes_.reserve(count_elements(root));  // so that no node moves
  add(root, nullptr);
}

Node& ElementList::add(const xml::Element& element, const Node* parent) {
  Node& node = nodes_.emplace_back();
  node.element = &element;
  node.parent = parent;
  node.index = static_cast<std::uint32_t>(nodes_.size() - 1);
  node.language = element.attribute(xml::Ns::xml, "lang")
                      .value_or(element.attribute("lang").value_or(
                          parent != nullptr ? parent->language : std::string_view()));
  Node* previous = nullptr;
  for (const xml::Element& child : element.children) {
    Node& added = add(child, &node);
    added.previous = previous;
    if (previous != nullptr) previous->next = &added;
    previous = &added;
  }
  node.end = static_cast<std::uint32_t>(nodes_.size());
  return node;
}

}  // namespace octavo::content
