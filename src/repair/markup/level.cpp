#include "repair/markup/level.hpp"

#include <algorithm>
#include <iterator>
#include <ranges>
#include <utility>

#include "base/strings.hpp"

namespace octavo::repair::markup {
namespace {

/// Each costs as much as there are children.
constexpr int most_reorderings = 16;

bool hides_its_content(const Node& node, bool is_root) {
  using xml::Ns;
  const Ns ns = node.name().ns;
  if (is_root) return ns != Ns::xhtml && ns != Ns::svg && ns != Ns::dtbook;
  return is_one_of(node.name().local,
                   {"annotation", "annotation-xml", "desc", "head", "metadata", "script", "style"});
}

}  // namespace

Level::Level(Guide& guide, Node& parent, const State& start, const Level* outer)
    : guide_(guide),
      parent_(parent),
      state_(&start),
      is_in_list_(parent.is_html({"ol", "ul"}) || (outer != nullptr && outer->is_in_list_)),
      is_unseen_(hides_its_content(parent, outer == nullptr) ||
                 (outer != nullptr && outer->is_unseen_)),
      pending_(parent.take_children()) {
  std::ranges::reverse(pending_);
  placed_.reserve(pending_.size());
}

Node* Level::take() {
  if (pending_.empty()) return nullptr;
  Node* next = pending_.back();
  pending_.pop_back();
  return next;
}

Node* Level::peek() const {
  const auto found = std::find_if(pending_.rbegin(), pending_.rend(),
                                  [](const Node* node) { return !node->is_blank(); });
  return found != pending_.rend() ? *found : nullptr;
}

void Level::put_back(Node& node) { pending_.push_back(&node); }

void Level::put_back(const Nodes& nodes) {
  pending_.insert(pending_.end(), nodes.rbegin(), nodes.rend());
}

Nodes Level::take_rest() {
  std::ranges::reverse(pending_);
  return std::exchange(pending_, {});
}

void Level::place(Node& node, const Definition* definition) {
  placed_.push_back({&node, state_});
  if (definition != nullptr) state_ = &guide_.after(*state_, *definition);
}

void Level::place_text(Node& text, const State& after) {
  place(text);
  state_ = &after;
}

bool Level::move_up(Node& node) {
  if (++reorderings_ > most_reorderings) return false;
  const auto point = std::find_if(placed_.rbegin(), placed_.rend(), [&](const Placed& each) {
    if (each.node->is_blank()) return false;
    const Definition* definition = guide_.fitting(*each.before, node.tag());
    return definition != nullptr &&
           guide_.fits(guide_.after(*each.before, *definition), *each.node);
  });
  if (point == placed_.rend()) return false;
  state_ = point->before;
  for (auto count = std::distance(placed_.rbegin(), point) + 1; count > 0; --count) {
    put_back(*placed_.back().node);
    placed_.pop_back();
  }
  put_back(node);
  return true;
}

bool Level::bring_forward(Node& early) {
  if (++reorderings_ > most_reorderings) return false;
  const auto later = std::find_if(pending_.rbegin(), pending_.rend(), [&](const Node* node) {
    const Definition* definition =
        node->is_element() ? guide_.fitting(*state_, node->tag()) : nullptr;
    return definition != nullptr && guide_.is_needed(*state_, *definition);
  });
  if (later == pending_.rend()) return false;
  Node& needed = **later;
  pending_.erase(std::next(later).base());
  put_back({&needed, &early});
  return true;
}

void Level::finish() {
  Nodes children;
  children.reserve(placed_.size());
  for (const Placed& each : placed_) children.push_back(each.node);
  parent_.set_children(std::move(children));
}

}  // namespace octavo::repair::markup
