#include "audit/model/page.hpp"

#include <charconv>
#include <utility>

#include "base/string_map.hpp"
#include "base/strings.hpp"

namespace octavo::auditor {
namespace {

bool takes_focus(const Node& node) {
  const xml::Element& element = *node.element;
  if (is_html(node, {"button", "input", "select", "textarea"})) return !element.has("disabled");
  if (is_one_of(element.name.local, {"a", "area"}) && element.has("href")) return true;
  const std::string_view index = element.value("tabindex");
  return is_html(node, "summary") || (!index.empty() && is_digit(index.back()));
}

bool is_named_by_aria(const xml::Element& element) {
  return !element.value("aria-label").empty() || !element.value("aria-labelledby").empty();
}

/// HTML-AAM §3: these are landmarks only at the top of a page, or with a name.
bool loses_its_landmark(const Node& node, bool in_section, bool in_main) {
  if (is_html(node, {"header", "footer"})) return in_section || in_main;
  if (is_named_by_aria(*node.element)) return false;
  if (is_html(node, "aside")) return in_section && node.element->value("title").empty();
  return is_html(node, {"section", "form"});
}

bool starts_section(const Node& node, const Role* stated) {
  return stated != nullptr
             ? is_one_of(stated->name, {"article", "complementary", "navigation", "region"})
             : is_html(node, {"article", "aside", "nav", "section"});
}

/// What an element passes on to its descendants.
struct Surroundings {
  bool concealed = false;
  bool in_section = false;
  bool in_main = false;
};

Exposure expose(const Node& node, const Surroundings& around) {
  const xml::Element& element = *node.element;
  Exposure exposure{.stated = stated_role(element), .focusable = takes_focus(node)};
  for (const xml::Attribute& attribute : element.attributes) {
    if (!attribute.name.qualified.starts_with("aria-")) continue;
    const State* state = find_state(attribute.name.qualified);
    exposure.has_aria = true;
    exposure.has_global_state = exposure.has_global_state || (state != nullptr && state->is_global);
  }
  exposure.role = exposure.stated;
  if (exposure.role == nullptr && is_html(node, "img") && element.attribute("alt") == "") {
    exposure.role = find_role("presentation");
  }
  exposure.is_marked_decorative = exposure.role != nullptr && exposure.role->is_presentation();
  // WAI-ARIA 1.2 §9.3: what can be focused or is spoken of keeps its own role.
  if (exposure.role == nullptr ||
      (exposure.is_marked_decorative && (exposure.focusable || exposure.has_global_state))) {
    exposure.role = &native_role(element);
    if (exposure.role->has(Role::landmark) &&
        loses_its_landmark(node, around.in_section, around.in_main)) {
      exposure.role = &generic_role();
    }
  }
  return exposure;
}

}  // namespace

Page::Page(xml::Document document, std::string_view path, const content::StyleSheets& sheets)
    : document_(std::move(document)),
      elements_(document_.root()),
      styles_(content::compute_styles(document_, path, elements_, sheets)) {
  std::vector<Surroundings> inside(nodes().size());
  exposures_.reserve(nodes().size());
  for (const Node& node : nodes()) {
    Surroundings around = node.parent != nullptr ? inside[node.parent->index] : Surroundings();
    Exposure& exposure = exposures_.emplace_back(expose(node, around));
    around.concealed = around.concealed || is_html(node, "noscript") ||
                       (exposure.has_aria && is_true(node, "aria-hidden"));
    around.in_section = around.in_section || starts_section(node, exposure.stated);
    around.in_main = around.in_main || exposure.role->name == "main";
    inside[node.index] = around;
    exposure.exposed = !around.concealed && !style(node).is_hidden();

    if (const auto id = node.element->attribute("id")) ids_.try_emplace(*id, &node);
    if (!exposure.has_aria) continue;
    for (const std::string_view id : words(node.element->value("aria-owns"))) {
      owners_.try_emplace(id, &node);
    }
  }
}

const Node* Page::by_id(std::string_view id) const {
  const auto* found = lookup(ids_, id);
  return found != nullptr ? *found : nullptr;
}

const Node* Page::owner_of(const Node& node) const {
  const auto* owner = lookup(owners_, node.element->value("id"));
  return owner != nullptr ? *owner : node.parent;
}

bool is_html(const Node& node, std::initializer_list<std::string_view> names) {
  return node.element->name.ns == xml::Ns::xhtml && is_one_of(node.element->name.local, names);
}

bool has_type(const Node& node, std::string_view term) {
  const auto types = node.element->attribute(xml::Ns::epub, "type");
  return types && has_word(*types, term);
}

bool is_true(const Node& node, std::string_view attribute) {
  return equals_ignoring_case(node.element->value(attribute), "true");
}

bool is_page_break(const Page& page, const Node& node) {
  return page.role_of(node) == "doc-pagebreak" || has_type(node, "pagebreak");
}

int heading_level(const Page& page, const Node& node) {
  const std::string_view role = page.role_of(node);
  if (role != "heading" && role != "doc-subtitle") return 0;
  const bool is_native = native_role(*node.element).name == "heading";
  if (role != "heading" && !is_native) return 0;
  const std::string_view stated = node.element->value("aria-level");
  int level = 0;
  std::from_chars(stated.data(), stated.data() + stated.size(), level);
  if (level > 0) return level;
  return is_native ? node.element->name.local[1] - '0' : 2;
}

}  // namespace octavo::auditor
