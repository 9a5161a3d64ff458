#include "repair/markup/guide.hpp"

#include <algorithm>

#include "base/string_map.hpp"

namespace octavo::repair::markup {
namespace {

using grammar::TableName;
using xml::Ns;
using Fit = State::Fit;

// Both lists are in the order of preference.
constexpr TableName plain_wrappers[] = {
    {Ns::xhtml, "div"},        {Ns::xhtml, "li"},      {Ns::xhtml, "dd"},
    {Ns::xhtml, "tr"},         {Ns::xhtml, "td"},      {Ns::xhtml, "tbody"},
    {Ns::xhtml, "colgroup"},   {Ns::xhtml, "ul"},      {Ns::xhtml, "dl"},
    {Ns::xhtml, "table"},      {Ns::xhtml, "option"},  {Ns::mathml, "mtext"},
    {Ns::mathml, "mtr"},       {Ns::mathml, "mtd"},    {Ns::mathml, "mtable"},
    {Ns::mathml, "semantics"}, {Ns::mathml, "mstack"}, {Ns::mathml, "math"},
    {Ns::svg, "text"},         {Ns::svg, "g"},         {Ns::svg, "foreignObject"},
    {Ns::svg, "svg"},          {Ns::dtbook, "p"},      {Ns::dtbook, "li"},
    {Ns::dtbook, "level1"},    {Ns::ncx, "text"}};

constexpr TableName plain_fillers[] = {
    {Ns::xhtml, "li"},   {Ns::xhtml, "dd"},      {Ns::xhtml, "dt"},     {Ns::xhtml, "div"},
    {Ns::xhtml, "tr"},   {Ns::xhtml, "td"},      {Ns::xhtml, "tbody"},  {Ns::xhtml, "rt"},
    {Ns::xhtml, "rp"},   {Ns::xhtml, "summary"}, {Ns::xhtml, "head"},   {Ns::xhtml, "title"},
    {Ns::xhtml, "body"}, {Ns::epub, "default"},  {Ns::mathml, "mrow"},  {Ns::mathml, "mtd"},
    {Ns::dtbook, "p"},   {Ns::ncx, "docTitle"},  {Ns::ncx, "navLabel"}, {Ns::ncx, "text"}};

/// As from a table to a cell, through its body and a row.
constexpr int most_wrappers = 4;

xml::Tag tag_named(TableName name) { return {{.ns = name.ns, .local = name.local}}; }

}  // namespace

bool can_become_div(const Node& node) {
  return node.is_html({"address", "b", "big", "cite", "code", "em", "i", "p", "pre", "s", "small",
                       "span", "strong", "tt", "u"});
}

const Definition* Guide::fitting(const State& state, const xml::Tag& tag, Fit fit) {
  return candidates_.gather(tag.name, &state, fit) ? &candidates_.best(tag) : nullptr;
}

bool Guide::fits(const State& state, const Node& node, Fit fit) {
  if (node.is_element()) return candidates_.gather(node.name(), &state, fit);
  return state.edge(grammar::text_symbol).fit == fit;
}

bool Guide::fits(const State& state, TableName name) {
  return candidates_.gather(tag_named(name).name, &state, Fit::now);
}

bool Guide::has_fitting_children(const Node& node, const Definition& definition) {
  const State* state = &content_of(definition);
  for (const Node* child : node.children()) {
    if (child->is_blank()) continue;
    if (!fits(*state, *child)) return false;
    if (child->is_element()) state = &after(*state, *fitting(*state, child->tag()));
  }
  return state->may_end;
}

bool Guide::can_be_valid(const Node& node, const Definition& definition) {
  const grammar::Model& model = automaton_.model_of(definition);
  const auto is_there = [&](const grammar::AttributeRule* rule) {
    return node.tag().attribute(rule->name.ns, rule->name.local) ||
           neutral_value(definition.name, rule->name.local);
  };
  return std::ranges::all_of(model.attributes->required(), is_there) &&
         (model.text.is_any() || model.text.accepts(node.all_text()));
}

bool Guide::is_needed(const State& state, const Definition& definition) {
  return !state.may_end &&
         std::ranges::any_of(automaton_.wanted(state), [&](grammar::Symbol symbol) {
           return symbol != grammar::text_symbol &&
                  automaton_.definitions()[symbol].name == definition.name;
         });
}

const Definition* Guide::wrapper_for(const State& state, TableName name, Ns parent) {
  const auto [entry, is_new] = wrappers_.try_emplace({&state, name.ns, name.local, parent});
  for (int depth = 1; is_new && depth <= most_wrappers && entry->second == nullptr; ++depth)
    entry->second = wrapper_within(state, name, parent, depth);
  return entry->second;
}

const Definition* Guide::wrapper_within(const State& state, TableName name, Ns parent, int depth) {
  const auto find = [&](const State& where, TableName wanted) {
    const Definition* found = fitting(where, tag_named(wanted));
    return found != nullptr ? found : fitting(where, tag_named(wanted), Fit::early);
  };
  for (const TableName& candidate : plain_wrappers) {
    if (candidate.ns != name.ns && candidate.ns != parent) continue;
    const Definition* wrapper = find(state, candidate);
    if (wrapper == nullptr || wrapper->wildcard) continue;
    const State& inside = content_of(*wrapper);
    if (depth > 1) {
      if (wrapper_within(inside, name, parent, depth - 1) != nullptr) return wrapper;
    } else if (name.local.empty() ? takes_text(inside) : find(inside, name) != nullptr) {
      return wrapper;
    }
  }
  return nullptr;
}

const Definition* Guide::filler(const State& state, int depth) {
  if (depth > most_wrappers) return nullptr;
  const std::vector<grammar::Symbol> wanted = automaton_.wanted(state);
  for (const TableName& name : plain_fillers) {
    const Definition* definition = fitting(state, tag_named(name));
    const bool helps = definition != nullptr &&
                       (state.may_end || std::ranges::count(wanted, definition->symbol) > 0);
    if (helps && fillers(content_of(*definition), depth + 1)) return definition;
  }
  return nullptr;
}

std::optional<std::vector<const Definition*>> Guide::fillers(const State& state, int depth) {
  constexpr std::size_t most = 4;
  std::vector<const Definition*> found;
  for (const State* now = &state; !now->may_end; now = &after(*now, *found.back())) {
    found.push_back(filler(*now, depth));
    if (found.back() == nullptr || found.size() > most) return std::nullopt;
  }
  return found;
}

const State* Guide::html_content(std::string_view element) {
  const Definition* definition = automaton_.definition_of({.ns = Ns::xhtml, .local = element});
  return definition != nullptr ? &content_of(*definition) : nullptr;
}

bool Guide::holds_blocks(const Node& node) {
  if (const bool* known = lookup(holders_, &node)) return *known;
  const bool holds = std::ranges::any_of(node.children(), [&](const Node* child) {
    return child->is_element() && needs_room_for_blocks(*child);
  });
  return holders_[&node] = holds;
}

bool Guide::needs_room_for_blocks(const Node& node) {
  const State* flow = html_content("div");
  const State* phrasing = html_content("span");
  if (flow == nullptr || phrasing == nullptr) return false;
  const Definition* among_blocks = fitting(*flow, node.tag());
  const Definition* in_text = fitting(*phrasing, node.tag());
  if (among_blocks == nullptr) return !knows(node.name()) && holds_blocks(node);
  if (in_text == nullptr) return !node.is_html({"div"}) || holds_blocks(node);
  const TableName div{Ns::xhtml, "div"};
  const bool is_transparent =
      fits(content_of(*among_blocks), div) && !fits(content_of(*in_text), div);
  return (is_transparent || can_become_div(node)) && holds_blocks(node);
}

}  // namespace octavo::repair::markup
