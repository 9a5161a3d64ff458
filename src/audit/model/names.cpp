#include "audit/model/names.hpp"

#include <algorithm>

#include "audit/model/text.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"

namespace octavo::auditor {
namespace {

bool is_labelable(const Node& node) {
  return is_html(node, {"button", "input", "meter", "output", "progress", "select", "textarea"});
}

/// Keeps a space at either end, since it parts the words from their neighbours.
void append_words(std::string& name, std::string_view text) {
  if (text.empty() || name.size() >= longest_name) return;
  if (is_space(text.front()) && !name.ends_with(' ')) name += ' ';
  name += spoken(text);
  if (is_space(text.back()) && !name.ends_with(' ')) name += ' ';
}

std::string name_of_input(const xml::Element& input) {
  const std::string type = input_type(input);
  if (type == "image") return spoken(input.value("alt"));
  if (!is_one_of(type, {"button", "reset", "submit"})) return {};
  return spoken(input.attribute("value").value_or(type == "button" ? "" : type.c_str()));
}

/// The child that gives such an element its name.
std::string_view naming_child(const Node& node) {
  if (node.element->name.ns == xml::Ns::svg) return "title";
  if (is_html(node, "table")) return "caption";
  if (is_html(node, "figure")) return "figcaption";
  return is_html(node, "fieldset") ? "legend" : "";
}

}  // namespace

Names::Names(const Page& page) : page_(page) {
  std::vector<const Node*> open_labels;
  for (const Node& node : page.nodes()) {
    if (is_html(node, "label")) {
      const auto id = node.element->attribute("for");
      if (!id) open_labels.push_back(&node);
      if (const Node* target = id ? page.by_id(*id) : nullptr; target && is_labelable(*target)) {
        labels_[target].push_back(&node);
      }
    } else if (!open_labels.empty() && is_labelable(node)) {
      for (const Node* label : open_labels) {
        if (label->contains(node)) labels_[&node].push_back(label);
      }
      open_labels.clear();
    }
  }
}

std::string Names::of(const Node& node) {
  if (page_[node].role->has(Role::named_by_content)) return with_content(node);
  std::string name = by_aria(node);
  if (name.empty()) name = by_label(node);
  if (name.empty()) name = by_host(node, Walk::plain);
  if (name.empty()) name = spoken(node.element->value("title"));
  if (name.empty() && is_html(node, {"input", "textarea"})) {
    name = spoken(node.element->value("placeholder"));
  }
  return name;
}

std::string Names::with_content(const Node& node) {
  std::string name = by_references(node);
  if (name.empty() && node.element->value("aria-label").empty()) name = by_label(node);
  return name.empty() ? spoken(as_part(node, Walk::plain)) : name;
}

std::string Names::by_aria(const Node& node) {
  const std::string name = by_references(node);
  return name.empty() ? spoken(node.element->value("aria-label")) : name;
}

std::string Names::by_label(const Node& node) {
  std::string name;
  if (const auto* labels = lookup(labels_, &node)) {
    for (const Node* label : *labels) append_words(name, as_part(*label, Walk::referenced) + ' ');
  }
  return spoken(name);
}

std::string Names::by_content(const Node& node) { return spoken(content(node, Walk::plain)); }

std::string Names::by_references(const Node& node) {
  if (!page_[node].has_aria) return {};
  std::string name;
  for (const std::string_view id : words(node.element->value("aria-labelledby"))) {
    if (const Node* target = page_.by_id(id)) {
      const Walk walk = page_[*target].exposed ? Walk::referenced : Walk::referenced_hidden;
      append_words(name, as_part(*target, walk) + ' ');
    }
  }
  return spoken(name);
}

std::string Names::by_host(const Node& node, Walk walk) {
  if (page_[node].role->is_presentation()) return {};
  if (is_html(node, {"img", "area"})) return spoken(node.element->value("alt"));
  if (is_html(node, "input")) return name_of_input(*node.element);
  if (node.element->is(xml::Ns::mathml, "math")) return spoken(node.element->value("alttext"));
  const std::string_view wanted = naming_child(node);
  if (wanted.empty()) return {};
  for (const Node* child = node.first_child(); child != nullptr; child = child->next) {
    if (child->element->name.local == wanted) return spoken(content(*child, walk));
  }
  return {};
}

/// What an element adds to a name that is made from content.
std::string Names::as_part(const Node& node, Walk walk) {
  std::string name = walk == Walk::plain ? by_references(node) : "";
  if (name.empty()) name = spoken(node.element->value("aria-label"));
  if (name.empty()) name = by_host(node, walk);
  if (name.empty() && !is_html(node, {"select", "textarea"})) name = content(node, walk);
  if (is_blank(name) && !page_[node].role->is_presentation()) {
    name += spoken(node.element->value("title"));
  }
  return name;
}

const std::string& Names::content(const Node& node, Walk walk) {
  const auto [entry, is_new] = contents_[static_cast<std::size_t>(walk)].try_emplace(&node);
  std::string& known = entry->second;
  if (!is_new) return known;
  std::string text;
  append_words(text, node.element->text);
  for (const Node* child = node.first_child(); child != nullptr && text.size() < longest_name;
       child = child->next) {
    const bool stands_apart =
        page_.style(*child).display > content::Display::inline_text || is_html(*child, "br");
    if (page_[*child].exposed || walk == Walk::referenced_hidden) {
      const std::string part = as_part(*child, walk);
      append_words(text, stands_apart ? ' ' + part + ' ' : part);
    }
    append_words(text, child->element->tail);
  }
  return known = std::move(text);
}

}  // namespace octavo::auditor
