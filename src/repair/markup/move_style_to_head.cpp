#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

// In their order, after those that are there, so the cascade stays as it is.
void move_styles_to_head(Mending& mending) {
  revise_elements(mending, Looks::kept, [](Revision& revision, Node& node, const Fault& /*fault*/) {
    const bool is_style =
        node.is_html({"style"}) ||
        (node.is_html({"link"}) && has_word(to_lower(node.value("rel")), "stylesheet"));
    if (!is_style || revision.head() == nullptr || node.parent() == revision.head() ||
        node.parent()->is_html({"noscript", "template"}))
      return;
    revision.note("moved a <{}> to the <head>", node.name().qualified);
    node.move_to(*revision.head());
  });
}

Prospect if_style(const Fault& fault) {
  return possible_if(is_one_of(fault[key::element], {"link", "style"}));
}

}  // namespace

extern constexpr Repair move_style_to_head{
    .name = "move-style-to-head",
    .stage = Stage::elements,
    .summary =
        "Moves a style element, or a link to a style sheet, from the body to the end of the head.",
    .bad = "</head><body><style>...</style>",
    .good = "<style>...</style></head><body>",
    .answers = {{rule::element_misplaced, if_style}},
    .apply = move_styles_to_head};

}  // namespace octavo::repair
