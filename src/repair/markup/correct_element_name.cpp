#include <optional>
#include <string>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

using xml::Ns;

/// The element of the grammar that differs from this only in its capitals, or in a namespace that
/// was forgotten.
std::optional<grammar::TableName> element_meant_by(Revision& revision, const Node& node,
                                                   Ns around) {
  const xml::Name& name = node.name();
  if (!node.is_element() || name.ns == Ns::other) return std::nullopt;
  grammar::Automaton& automaton = revision.grammar();
  const bool is_astray = name.ns == Ns::none || name.ns == Ns::xhtml;
  const std::string lower = to_lower(name.local);
  for (const Ns ns :
       {is_astray ? around : name.ns, name.ns, is_astray && lower == "svg" ? Ns::svg : name.ns,
        is_astray && lower == "math" ? Ns::mathml : name.ns}) {
    for (const std::string_view local : {name.local, std::string_view(lower)}) {
      if (const auto* definition = automaton.definition_of({.ns = ns, .local = local}))
        return definition->name;
    }
  }
  // What else is in a drawing is of SVG, even if EPUB 3 does not ask what it is.
  if (is_astray && around == Ns::svg) return grammar::TableName{around, name.local};
  const bool is_old_html = around == Ns::xhtml && is_astray &&
                           is_one_of(lower, {"big", "center", "font", "strike", "tt", "u"});
  return is_old_html ? std::optional(grammar::TableName{around, revision.tree().keep(lower)})
                     : std::nullopt;
}

void respell_from(Revision& revision, Node& node, Ns around) {
  const xml::Name written = node.name();
  const auto meant = element_meant_by(revision, node, around);
  if (!meant || *meant == grammar::TableName{written.ns, written.local}) return;
  node.rename(meant->ns, meant->local);
  revision.note_for_review("wrote <{}> as the <{}> that was meant, which reading systems now heed",
                           written.qualified, meant->spelled(Ns::xhtml));
  const Ns inside = meant->local == "foreignObject" ? Ns::xhtml : meant->ns;
  for (Node* child : node.children()) {
    if (child->name().ns == written.ns) respell_from(revision, *child, inside);
  }
}

void respell_elements(Mending& mending) {
  revise_elements(mending, Looks::as_meant,
                  [](Revision& revision, Node& node, const Fault& /*fault*/) {
                    const Ns around = node.parent() != nullptr
                                          ? node.parent()->name().ns
                                          : revision.grammar().definitions().front().name.ns;
                    respell_from(revision, node, around);
                  });
}

Prospect if_element_is_misspelt(const Fault& fault) {
  const grammar::Alternative& alternative = fault[key::alternative];
  const std::string& local = alternative.written;
  const Ns ns = alternative.expected.context;
  if (!is_in_page(fault)) return Prospect::none;
  return possible_if(ns == Ns::none || (ns != Ns::other && local != to_lower(local)) ||
                     (ns == Ns::xhtml && is_one_of(local, {"math", "svg"})));
}

}  // namespace

extern constexpr Repair correct_element_name{
    .name = "correct-element-name",
    .stage = Stage::spine,
    .summary = "Gives an element the small letters or the namespace that it has to have.",
    .bad = "<P>A <svg>...</svg></P>",
    .good = R"(<p>A <svg xmlns="http://www.w3.org/2000/svg">...</svg></p>)",
    .answers = {{rule::element_unknown, if_element_is_misspelt}},
    .apply = respell_elements};

}  // namespace octavo::repair
