#include <algorithm>
#include <string>

#include "base/strings.hpp"
#include "check/catalogue/style.hpp"
#include "publication/media_types.hpp"
#include "repair/markup/default_looks.hpp"
#include "repair/markup/matched_rules.hpp"
#include "repair/markup/revision.hpp"
#include "repair/style/css_text.hpp"

namespace octavo::repair {
namespace {

using namespace style;
using namespace markup;

struct Bidi {
  std::string direction;
  std::string embedding;
  bool has_display = false;

  void take(const content::StyleDeclarations& declarations) {
    for (const content::StyleDeclaration& each : declarations) {
      if (each.name == "direction") direction = to_lower(each.value);
      if (each.name == "unicode-bidi") embedding = to_lower(each.value);
      if (each.name == "display" || each.name == "float") has_display = true;
    }
  }
};

void override_order(Revision& revision, Node& node, std::string_view direction) {
  if (node.is_html({"bdo"}) || std::ranges::any_of(node.children(), [](const Node* child) {
        return is_block(child->name());
      }))
    return;
  Node& order = revision.tree().new_element(xml::Ns::xhtml, "bdo", node);
  order.set("dir", direction);
  order.set_children(node.take_children());
  node.append(order);
  revision.note("put the text of <{}> in a <bdo>, as its style overrode the order of letters",
                node.name().qualified);
}

/// `inherited` is what the markup gives it, and `styled` what CSS did.
void mark_directions(Revision& revision, const MatchedRules& rules, Node& node,
                     std::string inherited, std::string styled) {
  Bidi bidi;
  for (const content::MatchedRule& rule : rules.of(node.source_index())) {
    if (rule.pseudo_element.empty()) bidi.take(*rule.declarations);
  }
  if (node.has("style"))
    bidi.take(content::parse_style_attribute(node.value("style"), content::StyleScope::verbatim,
                                             revision.mending().draft.limits()));
  if (node.has("dir")) styled = inherited = to_lower(node.value("dir"));
  if (is_one_of(bidi.direction, {"ltr", "rtl"})) styled = bidi.direction;
  const bool embeds = !is_one_of(bidi.embedding, {"", "normal"});
  const std::string wanted = bidi.embedding == "plaintext" ? "auto" : styled;
  // On an inline element, direction alone does nothing.
  const bool is_heeded = is_block(node.name()) || bidi.has_display || embeds;
  if (!node.html_name().empty() && is_heeded &&
      (wanted != inherited || (embeds && !is_block(node.name())))) {
    node.set("dir", inherited = wanted);
    revision.note(R"(set dir="{}" on <{}>, as its style had it)", wanted, node.name().qualified);
  } else if (node.name().ns == xml::Ns::svg && is_one_of(bidi.direction, {"ltr", "rtl"})) {
    node.set("direction", styled);
    revision.note(R"(set direction="{}" on <{}>, as its style had it)", styled,
                  node.name().qualified);
  }
  for (Node* child : node.children()) {
    if (child->is_element() && !child->is_html({"head"}))
      mark_directions(revision, rules, *child, inherited, styled);
  }
  if (bidi.embedding.ends_with("override") && !node.html_name().empty() && node.has_words())
    override_order(revision, node, styled);
}

void move_directions_to_markup(Mending& mending) {
  revise_files(mending, paths_of_types(mending.draft, {media_type::xhtml, media_type::svg}),
               Looks::as_meant, [](Revision& revision) {
                 const xml::Document& page = revision.tree().source();
                 const content::SheetList sheets =
                     revision.styles().sheets_of(page, revision.path());
                 mark_directions(
                     revision, MatchedRules(page.root(), sheets, revision.mending().draft.limits()),
                     revision.tree().root(), "ltr", "ltr");
               });
  edit_css(mending, remove_directions);
}

}  // namespace

extern constexpr Repair move_direction_to_markup{
    .name = "move-direction-to-markup",
    .safety = Safety::thorough,
    .stage = Stage::style,
    .summary =
        "Gives a dir attribute to each element whose direction came from CSS, and removes "
        "direction and unicode-bidi.",
    .bad = "p { direction: rtl } ... <p>",
    .good = R"(p { } ... <p dir="rtl">)",
    .answers = {{rule::css_direction_property}},
    .apply = move_directions_to_markup};

}  // namespace octavo::repair
