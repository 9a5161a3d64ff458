#include "repair/markup/remedies.hpp"

#include <algorithm>
#include <string>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/grammar/expected.hpp"
#include "repair/markup/default_looks.hpp"
#include "repair/markup/stand_ins.hpp"

namespace octavo::repair::markup {
namespace {

using grammar::TableName;
using xml::Ns;

/// So that the work ends, whatever a grammar says. A cell in a paragraph of a list takes five.
constexpr int most_steps = 12;

TableName table_name_of(const Node& node) { return {node.name().ns, node.name().local}; }

std::string describe(const Node& node) {
  return node.is_element() ? fmt::format("<{}>", node.name().qualified) : "text";
}

/// Without these a book loses pages, or the keys to its fonts. An error is the lesser harm.
bool is_vital(const Node& node) {
  const Ns ns = node.name().ns;
  return ns == Ns::xmlenc || ns == Ns::xmldsig ||
         ((ns == Ns::opf || ns == Ns::oeb || ns == Ns::container) &&
          is_one_of(node.name().local, {"item", "itemref", "rootfile"}) &&
          (node.has("href") || node.has("idref") || node.has("full-path"))) ||
         std::ranges::any_of(node.children(), [](const Node* child) { return is_vital(*child); });
}

bool has_ids(const Node& node) {
  return node.has("id") ||
         std::ranges::any_of(node.children(), [](const Node* child) { return has_ids(*child); });
}

/// It only says something of its parent, or of the page.
bool is_accessory(const Node& node) {
  return node.is_html(
             {"area", "base", "col", "colgroup", "link", "meta", "param", "source", "track"}) ||
         node.name().is(Ns::epub, "trigger");
}

bool takes_only_text(const State& state) {
  return takes_text(state) &&
         std::ranges::count(state.edges, State::Fit::now, &State::Edge::fit) == 1;
}

/// Whether the element would only be in the way of its words.
bool keeps_only_words(const Level& level, const Node& node) {
  const xml::Name& parent = level.parent().name();
  if (parent.is(Ns::svg, "title")) return node.html_name().empty();
  return takes_only_text(level.state()) ||
         (parent.ns == Ns::mathml && node.name().ns == Ns::mathml && takes_text(level.state()));
}

/// Whether it shows nothing where it stands, and no link can lead to it.
bool is_idle(const Level& level, const Node& node) {
  if (node.is_html({"script"})) return takes_only_text(level.state());
  if (node.has_words()) return false;
  if (node.name().ns == Ns::svg) return node.name().local != "svg" && !has_ids(node);
  if (level.parent().name().ns == Ns::svg && node.name().ns == Ns::other) return true;
  const bool holds_more = !node.is_html({"colgroup"}) && node.first_content() != nullptr;
  return is_accessory(node) && !holds_more && !has_ids(node) &&
         !(node.is_html({"col"}) && level.parent().is_html({"table"}));
}

}  // namespace

bool Remedies::for_misplaced(Level& level, Node& node) {
  if (++steps_[&node] > most_steps) return false;
  if (make_way(level, node)) return true;
  if (level.is_unseen()) return tidy_unseen(level, node);
  return clear_away(level, node) || wrap(level, node) || replace(level, node);
}

void Remedies::for_unfit(Level& level, Node& node, const Definition& definition) {
  const Node* next = level.peek();
  const bool is_needed = guide_.is_needed(level.state(), definition) &&
                         (next == nullptr || table_name_of(*next) != definition.name);
  if (++steps_[&node] > most_steps || is_vital(node) || (is_needed && level.is_unseen()))
    return level.place(node, &definition);
  if (level.is_unseen()) {
    // The entries below one that leads nowhere take its place.
    Nodes below;
    Nodes own;
    for (Node* child : node.take_children())
      (table_name_of(*child) == definition.name ? below : own).push_back(child);
    node.set_children(own);
    level.put_back(below);
    return discard(level, node);
  }
  if (!clear_away(level, node) && !replace(level, node)) unwrap(level, node);
}

Node& Remedies::supply(Level& level, const Definition& definition) {
  Node& node =
      revision_.tree().new_element(definition.name.ns, definition.name.local, level.parent());
  const bool shows = definition.name.ns != Ns::xhtml || node.is_html({"summary"});
  revision_.add_note(
      fmt::format("gave {} the empty {} that it needs", describe(level.parent()), describe(node)),
      shows);
  return node;
}

void Remedies::finish() {
  for (Node* node : for_head_) revision_.head()->append(*node);
  if (has_switches_) add_rule_for_switches(revision_);
}

/// For what is only out of order, or comes before something that is missing.
bool Remedies::make_way(Level& level, Node& node) {
  const bool may_move =
      node.is_element() && (level.is_unseen() || (is_accessory(node) && !node.has_words()));
  const bool is_early = guide_.fits(level.state(), node, State::Fit::early);
  if (may_move &&
      (is_early ? level.is_unseen() && level.bring_forward(node) : level.move_up(node))) {
    revision_.note("put the children of {} in order", describe(level.parent()));
    return true;
  }
  const Definition* missing = is_early ? guide_.filler(level.state()) : nullptr;
  if (missing != nullptr) level.put_back({&supply(level, *missing), &node});
  return missing != nullptr;
}

bool Remedies::tidy_unseen(Level& level, Node& node) {
  if (node.is_element() && takes_only_text(level.state()) &&
      !level.parent().name().is(Ns::svg, "metadata")) {
    unwrap(level, node);
    return true;
  }
  if (guide_.fits(level.state(), node, State::Fit::early)) return false;
  if (correct_spelling(level, node) || (!level.parent().is_html({"head"}) && wrap(level, node)))
    return true;
  const bool holds_what_fits =
      !guide_.knows(node.name()) && std::ranges::any_of(node.children(), [&](const Node* child) {
        return child->is_element() && guide_.knows(child->name()) &&
               guide_.fits(level.state(), *child);
      });
  if (holds_what_fits && !node.is_html({"noscript"})) {
    unwrap(level, node);
  } else if (is_vital(node)) {
    return false;
  } else {
    discard(level, node);
  }
  return true;
}

bool Remedies::clear_away(Level& level, Node& node) {
  if (!node.is_element()) return false;
  const bool is_style = node.is_html({"style"}) ||
                        (node.is_html({"link"}) &&
                         has_word(to_lower(node.value("rel")), "stylesheet") && !node.has_words());
  if (is_style && revision_.head() != nullptr) {
    for_head_.push_back(&node);
    revision_.note("moved {} to the <head>", describe(node));
    return true;
  }
  if (is_idle(level, node)) {
    discard(level, node);
  } else if (keeps_only_words(level, node)) {
    unwrap(level, node);
  } else {
    return false;
  }
  return true;
}

const Definition* Remedies::wrapper_for(const Level& level, const Node& node) {
  // In a list of its own, an item would get another number.
  if (node.is_element() && (!guide_.knows(node.name()) || node.is_html({"caption"}) ||
                            (node.is_html({"li"}) && level.is_in_list())))
    return nullptr;
  return guide_.wrapper_for(level.state(), table_name_of(node), level.parent().name().ns);
}

bool Remedies::wrap(Level& level, Node& node) {
  const Definition* definition = wrapper_for(level, node);
  if (definition == nullptr) return false;
  Node& wrapper =
      revision_.tree().new_element(definition->name.ns, definition->name.local, level.parent());
  steps_[&wrapper] = steps_[&node];
  if (wrapper.name().is(Ns::svg, "text")) wrapper.set("fill", "none");  // it was not drawn
  wrapper.append(node);
  // What shared a line with it stays in that line.
  const bool is_line = wrapper.is_html({"div", "li", "dd", "td"}) && !is_block(node.name());
  const auto belongs = [&](const Node& next) {
    if (is_line && !is_block(next.name()) && !is_never_shown(next.name())) return true;
    return !guide_.fits(level.state(), next) && wrapper_for(level, next) == definition;
  };
  for (const Node* next = level.peek(); next != nullptr && belongs(*next); next = level.peek()) {
    while (wrapper.children().back() != next) wrapper.append(*level.take());
  }
  level.put_back(wrapper);
  revision_.note("wrapped {} inside {} in a {}", describe(node), describe(level.parent()),
                 describe(wrapper));
  return true;
}

TableName Remedies::stand_in_for(const Level& level, const Node& node) {
  const auto is_vocabulary = [&](Ns ns) {
    return ns == Ns::xhtml || ns == Ns::svg || ns == Ns::dtbook ||
           (ns == Ns::mathml && guide_.knows({.ns = ns, .local = "math"}));
  };
  const Ns ns = is_vocabulary(node.name().ns) ? node.name().ns : level.parent().name().ns;
  if (ns == Ns::svg)
    return {ns,
            takes_text(level.state()) && !guide_.fits(level.state(), {ns, "g"}) ? "tspan" : "g"};
  if (ns == Ns::mathml) {
    const bool is_token =
        node.has_words() && std::ranges::none_of(node.children(), &Node::is_element);
    return {ns, is_token ? "mtext" : "mrow"};
  }
  const Ns own = ns == Ns::dtbook ? ns : Ns::xhtml;
  const bool wants_div =
      is_block(node.name()) || guide_.holds_blocks(node) || plain_element_for(node) == "div";
  const bool only_span_fits =
      guide_.fits(level.state(), {own, "span"}) && !guide_.fits(level.state(), {own, "div"});
  return {own, wants_div && !only_span_fits ? "div" : "span"};
}

bool Remedies::replace(Level& level, Node& node) {
  if (!node.is_element()) return false;
  const bool is_known = guide_.knows(node.name());
  if (!is_known && node.name().is(Ns::mathml, "math") &&
      guide_.knows({.ns = Ns::epub, .local = "switch"})) {
    has_switches_ = true;
    level.put_back(switch_for(revision_, node));
    return true;
  }
  const TableName stand_in = stand_in_for(level, node);
  const bool has_place =
      guide_.fits(level.state(), stand_in) ||
      guide_.wrapper_for(level.state(), stand_in, level.parent().name().ns) != nullptr;
  if (!has_place || stand_in == table_name_of(node)) return false;
  if (is_known || !embed_as_object(revision_, node)) {
    spell_out(revision_, node);
    retire(revision_, node, stand_in);
    if (stand_in.ns == Ns::svg && !is_known) node.set("opacity", "0");  // it was not drawn
    if (stand_in.ns == Ns::mathml) revision_.note_for_review("changed the structure of a formula");
  }
  level.put_back(node);
  return true;
}

bool Remedies::correct_spelling(Level& level, Node& node) {
  if (!node.is_element() || guide_.knows(node.name()) || node.name().ns == Ns::other) return false;
  const grammar::Alternative alternative{{&revision_.grammar(), &level.state(), node.name().ns},
                                         std::string(node.name().local)};
  const auto meant = alternative.meant();
  if (!meant || !guide_.fits(level.state(), *meant)) return false;
  revision_.note_for_review("took {} for <{}>", describe(node), meant->local);
  node.rename(meant->ns, meant->local);
  level.put_back(node);
  return true;
}

void Remedies::unwrap(Level& level, Node& node) {
  revision_.note_for_review("took away the tags of {} in {}", describe(node),
                            describe(level.parent()));
  const bool parts_words =
      is_block(node.name()) || is_one_of(node.name().local, {"br", "div", "li", "p"});
  if (parts_words) level.put_back(revision_.tree().new_text(" "));
  level.put_back(node.take_children());
  node.erase();
}

void Remedies::discard(Level& level, Node& node) {
  revision_.note_for_review("made a comment of {} in {}, where it has no place", describe(node),
                            describe(level.parent()));
  node.comment_out();
  level.place(node);
}

}  // namespace octavo::repair::markup
