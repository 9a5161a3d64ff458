#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "xml/tree.hpp"

// Splices cannot build on one another, and mending a structure takes many steps that do. So these
// repairs edit a tree, which writes whatever they left alone with the bytes that it had.
namespace octavo::repair::markup {

class Tree;
class Node;
using Nodes = std::vector<Node*>;

/// An element, or all that stands between two tags. Its Tree owns it, and all that it refers to.
class Node {
 public:
  enum class Kind : std::uint8_t { element, text, erased };

  Node(Tree& tree, Kind kind) : tree_(&tree), kind_(kind) {}

  [[nodiscard]] bool is_element() const { return kind_ == Kind::element; }
  [[nodiscard]] const xml::Name& name() const { return name_; }
  /// The local name of an XHTML element; else empty.
  [[nodiscard]] std::string_view html_name() const;
  [[nodiscard]] bool is_html(std::initializer_list<std::string_view> names) const;
  /// Valid until the next change.
  [[nodiscard]] xml::Tag tag() const { return {name_, attributes_, bindings_, {}}; }
  /// Null for one that is new.
  [[nodiscard]] const xml::Element* source() const { return source_; }
  /// Among the elements of the document as it was.
  [[nodiscard]] std::uint32_t source_index() const { return source_index_; }
  [[nodiscard]] bool has_new_tag() const { return has_new_tag_; }

  // Attributes go by their names as written.
  [[nodiscard]] const xml::Attribute* attribute(std::string_view name) const;
  [[nodiscard]] bool has(std::string_view name) const { return attribute(name) != nullptr; }
  /// Trimmed; empty if there is none.
  [[nodiscard]] std::string_view value(std::string_view name) const;
  void set(std::string_view name, std::string_view value, xml::Ns ns = xml::Ns::none);
  /// False if it has no such attribute.
  bool remove(std::string_view name);
  void add_class(std::string_view word);
  void rename(xml::Ns ns, std::string_view local);

  /// Of a text, without its comments and with its references resolved.
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::string all_text() const;
  /// Neither an element nor a text with more than whitespace.
  [[nodiscard]] bool is_blank() const;
  [[nodiscard]] bool has_words() const;

  [[nodiscard]] Node* parent() const { return parent_; }
  [[nodiscard]] const Nodes& children() const { return children_; }
  /// The first XHTML child of that name, or null.
  [[nodiscard]] Node* child(std::string_view html_name) const;
  /// The first that is not blank, or null.
  [[nodiscard]] Node* first_content() const;
  /// Leaves it without children.
  Nodes take_children();
  void set_children(Nodes children);
  void append(Node& child);
  void prepend(Node& child);
  /// Replaces all that is inside. A CDATA section stays one.
  void set_text(std::string_view text);

  // These leave its place among its siblings, and so cost the same however many it has.
  void erase();
  /// What it held is still there for a person to see.
  void comment_out();
  /// Goes to the end of another element.
  void move_to(Node& parent);

 private:
  friend class Tree;
  friend class TreeWriter;

  [[nodiscard]] std::optional<std::size_t> position_of(std::string_view name) const;

  Tree* tree_;
  Kind kind_;
  bool has_new_tag_ = false;
  std::uint32_t source_index_ = 0;
  const xml::Element* source_ = nullptr;
  Node* parent_ = nullptr;
  xml::Name name_;
  std::vector<xml::Attribute> attributes_;  // in no order: that is taken from the source
  std::span<const xml::Binding> bindings_;
  mutable std::unique_ptr<std::unordered_map<std::string_view, std::size_t>> positions_;
  std::string_view text_;
  std::string_view written_;
  Nodes children_;
};

class Tree {
 public:
  /// It has to be well-formed.
  explicit Tree(xml::Document document);
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  [[nodiscard]] const xml::Document& source() const { return source_; }
  [[nodiscard]] Node& root() const { return *sources_.front(); }
  /// The elements that the document had, in its order. Some may be erased by now.
  [[nodiscard]] const Nodes& sources() const { return sources_; }
  /// The innermost of those whose tags or text had that place; or null.
  [[nodiscard]] Node* element_at(Span span) const;

  /// It takes its prefix from `parent`, but is not yet a child of it.
  Node& new_element(xml::Ns ns, std::string_view local, Node& parent);
  Node& new_text(std::string_view text);
  std::string_view keep(std::string text) { return strings_.emplace_back(std::move(text)); }

 private:
  Node& add(const xml::Element& element, Node* parent);
  void add_text(Node& parent, std::string_view text, std::optional<Span> written);

  xml::Document source_;
  std::deque<Node> nodes_;
  Nodes sources_;
  std::deque<std::string> strings_;
};

/// Whether the element is written in the document itself, and not in an entity.
bool has_own_bytes(const xml::Element& element, std::string_view text);

}  // namespace octavo::repair::markup
