#include <optional>
#include <string>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"
#include "xml/name.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// The allowed attribute that differs from the one written only in its capitals or its namespace.
std::optional<grammar::TableName> attribute_meant_by(const Fault& fault) {
  if (!is_in_page(fault)) return std::nullopt;
  const grammar::Grounds* grounds = &fault[key::grounds];
  const std::string_view written = fault[key::attribute];
  const std::string_view local = written.substr(written.find(':') + 1);
  const bool has_capitals = to_lower(local) != local;
  if (!has_capitals && !fault[key::meant_attribute].name) return std::nullopt;
  for (const grammar::AttributeRule* rule :
       grounds->automaton->model_of(*grounds->definition).attributes->named()) {
    if (!equals_ignoring_case(rule->name.local, local)) continue;
    // With a prefix it is another attribute: epub:type is no type, and inkscape:label no label.
    const std::string spelled = rule->name.spelled(xml::Ns::none);
    const bool lacks_prefix = local == written && !is_one_of(spelled, {"epub:type", "epub:prefix",
                                                                       "xlink:type", "xlink:role"});
    if (lacks_prefix || equals_ignoring_case(spelled, written) || written == "xml:lang")
      return rule->name;
  }
  // It is obsolete in any case, and the next repair will see to that.
  const bool is_html = !html_element_of(fault).empty() && local == written && !contains(local, "-");
  return has_capitals && is_html ? std::optional(grammar::TableName{}) : std::nullopt;
}

void respell_attributes(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& node, const Fault& fault) {
    const std::string& written = fault[key::attribute];
    const xml::Attribute* attribute = node.attribute(written);
    if (attribute == nullptr) return;
    const grammar::TableName meant = *attribute_meant_by(fault);
    const std::string name = meant.local.empty() ? to_lower(written) : meant.spelled(xml::Ns::none);
    const std::string_view value = attribute->value;
    node.remove(written);
    if (node.has(name) || node.tag().attribute(meant.ns, meant.local))
      return revision.note("removed {} from <{}>, which has {} too", written, node.name().qualified,
                           name);
    node.set(name, value, meant.ns);
    // It had no effect so far.
    revision.add_note(fmt::format("wrote {} of <{}> as {}", written, node.name().qualified, name),
                      !contains(name, "lang"));
  });
}

Prospect if_name_is_misspelt(const Fault& fault) {
  return possible_if(attribute_meant_by(fault).has_value());
}

}  // namespace

extern constexpr Repair correct_attribute_name{
    .name = "correct-attribute-name",
    .stage = Stage::attributes,
    .summary = "Gives the name of an attribute the capitals and the prefix that it has to have.",
    .bad = R"(<td colSpan="2">)",
    .good = R"(<td colspan="2">)",
    .answers = {{rule::attribute_not_allowed, if_name_is_misspelt}},
    .apply = respell_attributes};

}  // namespace octavo::repair
