#pragma once

#include <unordered_map>

#include "repair/markup/guide.hpp"
#include "repair/markup/level.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair::markup {

/// What is done with an element or a text that does not fit where it stands, the gentlest first.
/// A remedy takes one step, and puts its result back to be tried again.
class Remedies {
 public:
  Remedies(Revision& revision, Guide& guide) : revision_(revision), guide_(guide) {}

  /// False if it has no place in this parent.
  bool for_misplaced(Level& level, Node& node);
  /// For an element that may stand here, but lacks what cannot be supplied.
  void for_unfit(Level& level, Node& node, const Definition& definition);
  /// Makes an empty element that is missing.
  Node& supply(Level& level, const Definition& definition);
  /// What is left to do once all has its place.
  void finish();

 private:
  bool make_way(Level& level, Node& node);
  bool clear_away(Level& level, Node& node);
  bool tidy_unseen(Level& level, Node& node);
  bool wrap(Level& level, Node& node);
  bool replace(Level& level, Node& node);
  bool correct_spelling(Level& level, Node& node);
  void unwrap(Level& level, Node& node);
  void discard(Level& level, Node& node);
  const Definition* wrapper_for(const Level& level, const Node& node);
  grammar::TableName stand_in_for(const Level& level, const Node& node);

  Revision& revision_;
  Guide& guide_;
  std::unordered_map<const Node*, int> steps_;
  Nodes for_head_;
  bool has_switches_ = false;
};

}  // namespace octavo::repair::markup
