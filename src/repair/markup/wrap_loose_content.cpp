#include <algorithm>
#include <iterator>
#include <unordered_set>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/default_looks.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

bool holds_only_blocks(std::string_view element) {
  return is_one_of(element, {"blockquote", "body", "noscript"});
}

/// Each run of text and inline elements between the blocks gets a div, which a browser supplies
/// unseen anyway (CSS 2.1 §9.2.1.1).
void wrap_runs(Revision& revision, Node& parent, const std::unordered_set<const Node*>& loose) {
  const Nodes children = parent.take_children();
  const auto ends_run = [](const Node* node) {
    return node->is_element() && is_block(node->name());
  };
  const auto is_content = [](const Node* node) { return !node->is_blank(); };
  const auto is_loose = [&](const Node* node) {
    return node->is_element() ? loose.contains(node) : !node->is_blank();
  };
  for (auto at = children.begin(); at != children.end();) {
    auto end = std::find_if(at, children.end(), ends_run);
    Node* wrapper = &parent;
    if (is_content(*at) && std::any_of(at, end, is_loose)) {
      while (!is_content(*std::prev(end))) --end;
      parent.append(*(wrapper = &revision.tree().new_element(xml::Ns::xhtml, "div", parent)));
      revision.note("wrapped loose content of <{}> in a <div>", parent.name().qualified);
    } else if (!is_content(*at) || at == end) {
      end = std::next(at);
    }
    for (; at != end; ++at) wrapper->append(**at);
  }
  if (parent.first_content() != nullptr) return;
  parent.append(revision.tree().new_element(xml::Ns::xhtml, "div", parent));
  revision.note("gave an empty <{}> the <div> that it needs", parent.name().qualified);
}

void wrap_in_page(Revision& revision) {
  std::unordered_set<const Node*> faulty;
  for (const Fault& fault : revision.faults()) {
    const Node* node = revision.tree().element_at(fault.span);
    faulty.insert(node);
    if (node != nullptr && fault.is(rule::element_misplaced)) faulty.insert(node->parent());
  }
  for (Node* node : revision.tree().sources()) {
    if (holds_only_blocks(node->html_name()) && faulty.contains(node))
      wrap_runs(revision, *node, faulty);
  }
}

void wrap_loose_runs(Mending& mending) { revise_files(mending, Looks::kept, wrap_in_page); }

bool is_straight_in_block(const Fault& fault) {
  const grammar::Definition* parent = fault[key::parent].definition;
  return parent != nullptr && parent->name.ns == xml::Ns::xhtml &&
         holds_only_blocks(parent->name.local) && !is_in_html5(fault);
}

Prospect if_loose_text(const Fault& fault) { return certain_if(is_straight_in_block(fault)); }

Prospect if_loose_element(const Fault& fault) {
  const xml::Name name{.ns = xml::Ns::xhtml, .local = fault[key::element]};
  return possible_if(is_straight_in_block(fault) && !is_block(name) && !is_never_shown(name));
}

Prospect if_blocks_are_needed(const Fault& fault) {
  return possible_if(holds_only_blocks(fault[key::element]));
}

}  // namespace

extern constexpr Repair wrap_loose_content{
    .name = "wrap-loose-content",
    .stage = Stage::elements,
    .summary =
        "Wraps text, images and links in a div where EPUB 2 allows only blocks: in the body and in "
        "quotations.",
    .bad = "<blockquote>To be, <i>or not</i></blockquote>",
    .good = "<blockquote><div>To be, <i>or not</i></div></blockquote>",
    .answers = {{rule::element_misplaced, if_loose_element},
                {rule::text_misplaced, if_loose_text},
                {rule::element_incomplete, if_blocks_are_needed}},
    .apply = wrap_loose_runs};

}  // namespace octavo::repair
