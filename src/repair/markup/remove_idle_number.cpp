#include <algorithm>
#include <unordered_map>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

bool counts_from_one(const Node& list) {
  const auto is_or_lacks = [](const Node& node, std::string_view name, int number) {
    return node.value(name).empty() || parse_integer<int>(node.value(name)) == number;
  };
  int number = 0;
  return is_or_lacks(list, "start", 1) && !list.has("reversed") &&
         std::ranges::all_of(list.children(), [&](const Node* item) {
           return item->is_html({"li"}) ? is_or_lacks(*item, "value", ++number) : item->is_blank();
         });
}

void remove_idle_numbers_in(Revision& revision) {
  std::unordered_map<const Node*, bool> plain_lists;
  for (const Fault& fault : revision.faults()) {
    Node* node = revision.tree().element_at(fault.span);
    const xml::Attribute* attribute =
        node != nullptr ? node->attribute(fault[key::attribute]) : nullptr;
    if (attribute == nullptr || revision.is_read(*attribute)) continue;
    const Node* list = node->is_html({"li"}) ? node->parent() : node;
    const auto [entry, is_new] = plain_lists.try_emplace(list);
    if (is_new) entry->second = counts_from_one(*list);
    if (!entry->second) continue;
    node->remove(fault[key::attribute]);
    revision.note("removed {} from <{}>, which has that number anyway", fault[key::attribute],
                  node->name().qualified);
  }
}

void remove_idle_numbers(Mending& mending) {
  revise_files(mending, Looks::as_meant, remove_idle_numbers_in);
}

Prospect if_number_in_list(const Fault& fault) {
  const std::string_view element = html_element_of(fault);
  return possible_if((element == "li" && fault[key::attribute] == "value") ||
                     (element == "ol" && fault[key::attribute] == "start"));
}

}  // namespace

extern constexpr Repair remove_idle_number{
    .name = "remove-idle-number",
    .stage = Stage::elements,
    .summary = "Removes start and value from a list that counts from one anyway.",
    .bad = R"(<ol start="1"><li value="1">  (in EPUB 2))",
    .good = "<ol><li>",
    .answers = {{rule::attribute_not_allowed, if_number_in_list}},
    .apply = remove_idle_numbers};

}  // namespace octavo::repair
