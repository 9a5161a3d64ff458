#include "repair/markup/tree.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "repair/markup/tree_writer.hpp"
#include "xml/compose.hpp"
#include "xml/escape.hpp"

namespace octavo::repair::markup {
namespace {

xml::Name name_in(xml::Ns ns, std::string_view qualified) {
  return {.ns = ns,
          .uri = xml::uri_of(ns),
          .qualified = qualified,
          .local = qualified.substr(qualified.find(':') + 1)};
}

std::string_view prefix_near(const Node* node, xml::Ns ns) {
  for (; node != nullptr; node = node->parent()) {
    if (node->name().ns == ns) return node->name().prefix();
  }
  if (ns == xml::Ns::dc) return "dc";
  return ns == xml::Ns::epub ? "epub" : "";
}

void append_text_of(const Node& node, std::string& text) {
  text += node.text();
  for (const Node* child : node.children()) append_text_of(*child, text);
}

}  // namespace

bool has_own_bytes(const xml::Element& element, std::string_view text) {
  return element.span.placed() && element.span.in(text).starts_with('<');
}

std::string_view Node::html_name() const {
  return is_element() && name_.ns == xml::Ns::xhtml ? name_.local : std::string_view();
}

bool Node::is_html(std::initializer_list<std::string_view> names) const {
  return is_one_of(html_name(), names);
}

std::optional<std::size_t> Node::position_of(std::string_view name) const {
  constexpr std::size_t most_to_scan = 32;
  if (!positions_ && attributes_.size() <= most_to_scan) {
    for (std::size_t i = 0; i < attributes_.size(); ++i) {
      if (attributes_[i].name.qualified == name) return i;
    }
    return std::nullopt;
  }
  if (!positions_) {
    positions_ = std::make_unique<std::unordered_map<std::string_view, std::size_t>>();
    for (std::size_t i = 0; i < attributes_.size(); ++i)
      positions_->emplace(attributes_[i].name.qualified, i);
  }
  const std::size_t* position = lookup(*positions_, name);
  return position != nullptr ? std::optional(*position) : std::nullopt;
}

const xml::Attribute* Node::attribute(std::string_view name) const {
  const auto position = position_of(name);
  return position ? &attributes_[*position] : nullptr;
}

std::string_view Node::value(std::string_view name) const {
  const xml::Attribute* found = attribute(name);
  return found != nullptr ? trim(found->value) : std::string_view();
}

void Node::set(std::string_view name, std::string_view value, xml::Ns ns) {
  has_new_tag_ = true;
  value = tree_->keep(std::string(value));
  if (const auto position = position_of(name)) {
    attributes_[*position].value = value;
    return;
  }
  name = tree_->keep(std::string(name));
  if (positions_) positions_->emplace(name, attributes_.size());
  attributes_.push_back({name_in(name.starts_with("xml:") ? xml::Ns::xml : ns, name), value});
}

bool Node::remove(std::string_view name) {
  const auto position = position_of(name);
  if (!position) return false;
  has_new_tag_ = true;
  if (positions_) {
    (*positions_)[attributes_.back().name.qualified] = *position;
    positions_->erase(name);
  }
  attributes_[*position] = attributes_.back();
  attributes_.pop_back();
  return true;
}

void Node::add_class(std::string_view word) {
  if (!has_word(value("class"), word))
    set("class", trim(fmt::format("{} {}", value("class"), word)));
}

void Node::rename(xml::Ns ns, std::string_view local) {
  has_new_tag_ = true;
  name_ = name_in(ns, tree_->keep(xml::qualify(prefix_near(this, ns), local)));
}

std::string Node::all_text() const {
  std::string text;
  append_text_of(*this, text);
  return text;
}

bool Node::is_blank() const { return !is_element() && octavo::is_blank(text_); }

bool Node::has_words() const {
  return !octavo::is_blank(text_) || std::ranges::any_of(children_, &Node::has_words);
}

Node* Node::child(std::string_view html_name) const {
  const auto found = std::ranges::find(children_, html_name, &Node::html_name);
  return found != children_.end() ? *found : nullptr;
}

Node* Node::first_content() const {
  const auto found = std::ranges::find_if_not(children_, &Node::is_blank);
  return found != children_.end() ? *found : nullptr;
}

Nodes Node::take_children() { return std::exchange(children_, {}); }

void Node::set_children(Nodes children) {
  children_ = std::move(children);
  for (Node* child : children_) child->parent_ = this;
}

void Node::append(Node& child) {
  child.parent_ = this;
  children_.push_back(&child);
}

void Node::prepend(Node& child) {
  child.parent_ = this;
  children_.insert(children_.begin(), &child);
}

void Node::set_text(std::string_view text) {
  const bool was_cdata = !children_.empty() && contains(children_.front()->written_, "<![CDATA[");
  Node& content = tree_->new_text(text);
  if (was_cdata && !contains(text, "]]>"))
    content.written_ = tree_->keep(fmt::format("<![CDATA[{}]]>", text));
  set_children({&content});
}

void Node::erase() {
  kind_ = Kind::erased;
  name_ = {};
  text_ = written_ = {};
  children_.clear();
  attributes_.clear();
  positions_.reset();
}

void Node::comment_out() {
  const std::string markup = write_fragment(*this, tree_->source().text());
  erase();
  kind_ = Kind::text;
  // XML 1.0 §2.5: no two hyphens may touch in a comment.
  const std::string_view inside = trim(markup);
  const auto before = static_cast<std::size_t>(inside.data() - markup.data());
  written_ = tree_->keep(fmt::format("{}<!-- {} -->{}", markup.substr(0, before),
                                     replace_all(replace_all(inside, "--", "- -"), "--", "- -"),
                                     markup.substr(before + inside.size())));
}

void Node::move_to(Node& parent) {
  Node& moved = parent.tree_->new_text("");
  moved = std::move(*this);
  moved.set_children(moved.take_children());
  erase();
  parent.append(moved);
}

Tree::Tree(xml::Document document) : source_(std::move(document)) { add(source_.root(), nullptr); }

Node& Tree::add(const xml::Element& element, Node* parent) {
  Node& node = nodes_.emplace_back(*this, Node::Kind::element);
  node.source_ = &element;
  node.source_index_ = static_cast<std::uint32_t>(sources_.size());
  node.parent_ = parent;
  node.name_ = element.name;
  node.attributes_.assign(element.attributes.begin(), element.attributes.end());
  node.bindings_ = element.bindings;
  sources_.push_back(&node);

  const auto is_written = [&](const xml::Element& each) {
    return has_own_bytes(each, source_.text());
  };
  if (is_written(element) && element.self_closing()) return node;
  const bool has_bytes = is_written(element) && std::ranges::all_of(element.children, is_written);
  std::string_view text = element.text;
  std::uint32_t begin = element.span.end;
  const auto add_text_until = [&](std::uint32_t end) {
    add_text(node, text, has_bytes ? std::optional(Span{begin, end}) : std::nullopt);
  };
  node.children_.reserve(2 * element.children.size() + 1);
  for (const xml::Element& child : element.children) {
    add_text_until(child.span.begin);
    node.children_.push_back(&add(child, &node));
    text = child.tail;
    begin = child.end_tag.end;
  }
  add_text_until(element.end_tag.begin);
  return node;
}

void Tree::add_text(Node& parent, std::string_view text, std::optional<Span> written) {
  if (written ? written->size() == 0 : text.empty()) return;
  Node& node = nodes_.emplace_back(*this, Node::Kind::text);
  node.text_ = text;
  node.written_ = written ? written->in(source_.text()) : keep(xml::escape_text(text));
  parent.append(node);
}

Node* Tree::element_at(Span span) const {
  if (!span.placed()) return nullptr;
  const auto begin_of = [](const Node* node) { return node->source()->span.begin; };
  const auto after = std::ranges::upper_bound(sources_, span.begin, {}, begin_of);
  Node* node = after == sources_.begin() ? nullptr : *std::prev(after);
  while (node != nullptr &&
         (node->source() == nullptr || node->source()->end_tag.end <= span.begin))
    node = node->parent();
  return node != nullptr && node->is_element() ? node : nullptr;
}

Node& Tree::new_element(xml::Ns ns, std::string_view local, Node& parent) {
  Node& node = nodes_.emplace_back(*this, Node::Kind::element);
  node.parent_ = &parent;
  node.rename(ns, local);
  return node;
}

Node& Tree::new_text(std::string_view text) {
  Node& node = nodes_.emplace_back(*this, Node::Kind::text);
  node.text_ = keep(std::string(text));
  node.written_ = keep(xml::escape_text(text));
  return node;
}

}  // namespace octavo::repair::markup
