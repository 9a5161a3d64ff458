#include <algorithm>

#include "check/catalogue/grammar.hpp"
#include "repair/markup/foresight.hpp"
#include "repair/markup/remedies.hpp"

namespace octavo::repair::markup {
namespace {

/// Walks a document through its grammar, as the checker does, and has a remedy for all that does
/// not fit. Where there is none, the parent ends there, and the rest is tried after it.
class Fitter {
 public:
  explicit Fitter(Revision& revision)
      : revision_(revision), guide_(revision.grammar()), remedies_(revision, guide_) {}

  void run() {
    Node& root = revision_.tree().root();
    const State& start = revision_.grammar().start();
    look_ahead(revision_, guide_, start, root);
    const Definition* definition = guide_.fitting(start, root.tag());
    if (definition == nullptr) return;
    revision_.head();  // is found while the root still has its children
    fit_content(root, *definition, nullptr);
    remedies_.finish();
  }

 private:
  /// False if something is missing that cannot be supplied.
  bool fit_content(Node& node, const Definition& definition, Level* outer) {
    const State& start = guide_.content_of(definition);
    if (start.pattern == grammar::Patterns::anything) return true;
    Level level(guide_, node, start, outer);
    while (Node* child = level.take()) {
      if (fit(level, *child) || remedies_.for_misplaced(level, *child)) continue;
      if (outer == nullptr || level.is_unseen() || node.is_html({"body"})) {
        level.place(*child, child->is_element()
                                ? guide_.fitting(level.state(), child->tag(), State::Fit::early)
                                : nullptr);
      } else {
        revision_.note_for_review("ended <{}> before what it cannot hold", node.name().qualified);
        level.put_back(*child);
        outer->put_back(level.take_rest());
      }
    }
    const auto missing = guide_.fillers(level.state());
    for (const Definition* filler : missing.value_or(std::vector<const Definition*>()))
      fit(level, remedies_.supply(level, *filler));
    level.finish();
    return missing.has_value();
  }

  /// False if it may not stand here.
  bool fit(Level& level, Node& node) {
    if (!node.is_element()) return fit_text(level, node);
    if (!level.is_unseen()) look_ahead(revision_, guide_, level.state(), node);
    const Definition* definition = guide_.fitting(level.state(), node.tag());
    if (definition == nullptr) return false;
    if (guide_.can_be_valid(node, *definition) && fit_content(node, *definition, &level)) {
      level.place(node, definition);
    } else {
      remedies_.for_unfit(level, node, *definition);
    }
    return true;
  }

  bool fit_text(Level& level, Node& text) {
    const State& state = level.state();
    const bool is_ignored = state.ignores_text || text.is_blank();
    if (!is_ignored && !guide_.fits(state, text)) return false;
    level.place_text(text,
                     is_ignored ? state : revision_.grammar().after(state, grammar::text_symbol));
    return true;
  }

  Revision& revision_;
  Guide guide_;
  Remedies remedies_;
};

void restructure(Mending& mending) {
  revise_files(mending, Looks::kept, [](Revision& revision) { Fitter(revision).run(); });
}

Prospect in_any_structure(const Fault& fault) {
  const grammar::Grounds* grounds = fault.details.find(key::grounds);
  if (grounds == nullptr) return Prospect::none;
  // A mapping document is XHTML without the elements that could stand in for others.
  if (!is_in_page(fault) && grounds->automaton->definitions().front().name.ns == xml::Ns::xhtml)
    return Prospect::none;
  // Nothing can stand in for the root.
  const auto* alternative = fault.details.find(key::alternative);
  const auto* parent = fault.details.find(key::parent);
  const bool is_root = (alternative != nullptr &&
                        alternative->expected.state == &alternative->expected.automaton->start()) ||
                       (parent != nullptr && parent->definition == nullptr);
  if (is_root) return Prospect::none;
  return is_in_page(fault) ? Prospect::certain : Prospect::possible;
}

Prospect if_it_cannot_be_supplied(const Fault& fault) {
  return neutral_value(element_of(fault), fault[key::attribute]) ? Prospect::none
                                                                 : in_any_structure(fault);
}

}  // namespace
}  // namespace octavo::repair::markup

namespace octavo::repair {

extern constexpr Repair restructure_markup{
    .name = "restructure-markup",
    .safety = Safety::thorough,
    .stage = Stage::last_resort,
    .summary =
        "Wraps what may not stand where it does, moves it out, or makes it a span or div with the "
        "same look, and adds empty elements that are required. What nobody sees and has no place "
        "becomes a comment.",
    .bad = "<ul>Fruit<li><h2>An <div>apple</div></h2></li></ul>",
    .good =
        R"(<ul><li style="display: block">Fruit</li><li><h2>An <span class="was-div" style="display: block">apple</span></h2></li></ul>)",
    .answers = {{rule::element_unknown, markup::in_any_structure},
                {rule::element_misplaced, markup::in_any_structure},
                {rule::element_too_early, markup::in_any_structure},
                {rule::element_incomplete, markup::in_any_structure},
                {rule::element_text_invalid, markup::in_any_structure},
                {rule::text_misplaced, markup::in_any_structure},
                {rule::attribute_missing, markup::if_it_cannot_be_supplied}},
    .apply = markup::restructure};

}  // namespace octavo::repair
