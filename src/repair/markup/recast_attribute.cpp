#include <optional>
#include <string>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "check/catalogue/content.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// CSS can count down only item by item.
void number_each_item(Node& list) {
  Nodes items = list.children();
  std::erase_if(items, [](const Node* node) { return !node->is_html({"li"}); });
  long long number =
      parse_integer<int>(list.value("start")).value_or(static_cast<int>(items.size()));
  for (Node* item : items) {
    if (const auto own = parse_integer<int>(item->value("value"))) number = *own;
    item->set("style",
              trim(fmt::format("counter-set: list-item {}; {}", number--, item->value("style"))));
  }
}

/// Chromium takes no notice of a counter that is reset on the list itself.
void number_first_item(Node& list) {
  const auto start = parse_integer<int>(list.value("start"));
  Node* item = list.child("li");
  if (!start || item == nullptr || item->has("value") ||
      contains(item->value("style"), "counter-set"))
    return;
  item->set("style",
            trim(fmt::format("counter-set: list-item {}; {}", *start, item->value("style"))));
}

/// SVG 1.1 §6.4: such an attribute is a property of CSS.
bool is_svg_property(const Node& node, std::string_view name) {
  return node.name().ns == xml::Ns::svg && !contains(name, ":") && !name.starts_with("data-") &&
         !name.starts_with("aria-") &&
         (contains(name, "-") || is_one_of(name, {"color", "display", "fill", "filter", "mask",
                                                  "opacity", "overflow", "stroke", "visibility"}));
}

/// The required attribute that the element lacks, if this is a slip for it.
std::optional<grammar::TableName> missing_one_meant_by(const Fault& fault, const Node& node) {
  const auto* meant = fault.details.find(key::meant_attribute);
  if (meant == nullptr || !meant->name || node.tag().attribute(meant->name->ns, meant->name->local))
    return std::nullopt;
  const auto& [automaton, definition] = fault[key::grounds];
  const auto* rule = automaton->model_of(*definition)
                         .attributes->find({.ns = meant->name->ns, .local = meant->name->local});
  const bool is_wanted = rule->use == grammar::AttributeRule::Use::required || !is_in_page(fault);
  return is_wanted ? meant->name : std::nullopt;
}

void recast(Revision& revision, Node& node, const Fault& fault) {
  const std::string& name = fault[key::attribute];
  const xml::Attribute* attribute = node.attribute(name);
  if (attribute == nullptr) return;
  const std::string_view value = attribute->value;
  const std::string_view element = node.name().qualified;
  if (name == "reversed" && node.is_html({"ol"})) number_each_item(node);
  if (name == "start" && node.is_html({"ol"})) number_first_item(node);
  node.remove(name);
  if (const auto meant = missing_one_meant_by(fault, node)) {
    node.set(meant->spelled(xml::Ns::none), value, meant->ns);
    revision.note_for_review("took {} of <{}> for {}", name, element, meant->local);
  } else if (node.is_html({"li", "ol"}) && is_one_of(name, {"reversed", "start", "value"})) {
    revision.note_for_review(
        "kept the numbers of a list with a CSS counter, which old reading systems lack");
  } else if (is_svg_property(node, name) &&
             allows_attribute(revision.grammar(), node.name(), "style") &&
             value.find_first_of(";{}") == std::string_view::npos) {
    node.set("style", trim(fmt::format("{}: {}; {}", name, value, node.value("style"))));
    revision.note("moved {} of <{}> to CSS", name, element);
  } else {
    revision.note_for_review("removed {} from <{}>", name, element);
  }
}

void recast_attributes(Mending& mending) { revise_elements(mending, Looks::kept, recast); }

Prospect if_it_may_go(const Fault& fault) {
  const xml::Ns ns = element_of(fault).ns;
  if (ns == xml::Ns::none || ns == xml::Ns::xmldsig || ns == xml::Ns::xmlenc) return Prospect::none;
  if (is_in_page(fault))
    return certain_if(fault[key::attribute] != "id" || !fault.is(rule::attribute_value_invalid));
  const bool is_vital = fault.is(rule::attribute_value_invalid) &&
                        (is_required(fault) || is_reference(fault[key::attribute]));
  return possible_if(!is_vital || (is_blank(fault[key::quotation].text) && !is_required(fault)));
}

}  // namespace

extern constexpr Repair recast_attribute{
    .name = "recast-attribute",
    .safety = Safety::thorough,
    .stage = Stage::last_resort,
    .summary =
        "Removes any attribute that is not allowed or has an invalid value. What it did to the "
        "look, or to the numbers of a list, is said in CSS.",
    .bad = R"(<ol start="5"><li>  (in EPUB 2))",
    .good = R"(<ol style="counter-reset: list-item 4"><li style="counter-set: list-item 5;">)",
    .answers = {{rule::attribute_not_allowed, if_it_may_go},
                {rule::attribute_value_invalid, if_it_may_go},
                {rule::invalid_data_attribute_name},
                {rule::custom_attribute_in_reserved_namespace}},
    .apply = recast_attributes};

}  // namespace octavo::repair
