#include "repair/markup/questions.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"

namespace octavo::repair::markup {
namespace {

using xml::Ns;

struct NeutralValue {
  Ns ns;
  std::string_view elements;
  std::string_view attributes;
  std::string_view value;
};

constexpr NeutralValue neutral_values[] = {
    {Ns::xhtml, "applet area img", "alt", ""},
    {Ns::xhtml, "meta", "content", ""},
    {Ns::xhtml, "optgroup", "label", ""},
    {Ns::xhtml, "param", "value", ""},
    {Ns::xhtml, "meter", "value", "0"},
    {Ns::xhtml, "script", "type", "text/javascript"},
    {Ns::xhtml, "style", "type", "text/css"},
    {Ns::svg, "script", "type", "text/javascript"},
    {Ns::svg, "style", "type", "text/css"},
    {Ns::svg, "image", "height width", "100%"},
    {Ns::svg, "circle ellipse foreignObject rect stop", "height offset r rx ry width", "0"},
    {Ns::svg, "path polygon polyline", "d points", ""},
    {Ns::ncx, "meta", "content", ""},
    {Ns::ncx, "ncx", "version", "2005-1"},
    {Ns::smil, "smil", "version", "3.0"},
};

bool defines(const grammar::Automaton& automaton, Ns ns, std::string_view local) {
  return automaton.definition_of({.ns = ns, .local = local}) != nullptr;
}

const grammar::Definition* definition_in(const Fault& fault) {
  const grammar::Grounds* grounds = fault.details.find(key::grounds);
  return grounds != nullptr ? grounds->definition : nullptr;
}

}  // namespace

bool allows_attribute(grammar::Automaton& automaton, const xml::Name& element,
                      std::string_view attribute) {
  const grammar::Definition* definition = automaton.definition_of(element);
  if (definition == nullptr) return true;
  for (; definition != nullptr; definition = definition->namesake) {
    if (automaton.model_of(*definition).attributes->find({.local = attribute}) != nullptr)
      return true;
  }
  return false;
}

bool is_for_pages(const grammar::Automaton& automaton) {
  return defines(automaton, Ns::svg, "svg");
}

bool is_in_page(const Fault& fault) {
  const grammar::Grounds* grounds = fault.details.find(key::grounds);
  return grounds != nullptr && is_for_pages(*grounds->automaton);
}

bool is_in_html5(const Fault& fault) {
  return is_in_page(fault) && defines(*fault[key::grounds].automaton, Ns::xhtml, "section");
}

grammar::TableName element_of(const Fault& fault) {
  const grammar::Definition* definition = definition_in(fault);
  return definition != nullptr ? definition->name : grammar::TableName();
}

std::string_view html_element_of(const Fault& fault) {
  const grammar::TableName name = element_of(fault);
  return name.ns == Ns::xhtml ? name.local : std::string_view();
}

bool is_required(const Fault& fault) {
  const grammar::Definition* definition = definition_in(fault);
  if (definition == nullptr) return false;
  const auto required = fault[key::grounds].automaton->model_of(*definition).attributes->required();
  return std::ranges::any_of(required, [&](const grammar::AttributeRule* rule) {
    return rule->name.spelled(Ns::none) == fault[key::attribute];
  });
}

bool is_reference(std::string_view attribute) {
  return is_one_of(attribute,
                   {"data", "fallback", "full-path", "href", "id", "idref", "media-overlay",
                    "refines", "src", "toc", "unique-identifier", "xlink:href"});
}

std::optional<std::string_view> neutral_value(grammar::TableName element,
                                              std::string_view attribute) {
  for (const NeutralValue& row : neutral_values) {
    if (row.ns == element.ns && has_word(row.elements, element.local) &&
        has_word(row.attributes, attribute))
      return row.value;
  }
  return std::nullopt;
}

}  // namespace octavo::repair::markup
