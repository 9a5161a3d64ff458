#pragma once

#include <vector>

#include "repair/markup/guide.hpp"
#include "repair/markup/tree.hpp"

namespace octavo::repair::markup {

/// The children of one element, on their way through its content model.
class Level {
 public:
  /// Takes the children from `parent`, until `finish`.
  Level(Guide& guide, Node& parent, const State& start, const Level* outer);

  [[nodiscard]] Node& parent() const { return parent_; }
  [[nodiscard]] const State& state() const { return *state_; }
  /// Inside a list, however deep.
  [[nodiscard]] bool is_in_list() const { return is_in_list_; }
  /// No reader sees what stands here: it is a head, say, or a package document.
  [[nodiscard]] bool is_unseen() const { return is_unseen_; }

  /// Null at the end.
  Node* take();
  /// The next that is not blank, or null.
  [[nodiscard]] Node* peek() const;
  void put_back(Node& node);
  void put_back(const Nodes& nodes);
  /// All that is still to come.
  Nodes take_rest();

  /// An element with the definition that it fits. With none, the state stays as it is.
  void place(Node& node, const Definition* definition = nullptr);
  void place_text(Node& text, const State& after);

  // These change the order of the children, and so are only for what has no words that are read.
  /// Goes back to the last point at which the element fits, and has it come next.
  bool move_up(Node& node);
  /// Has a later element come next, if that fits here and lets `early` follow.
  bool bring_forward(Node& early);

  /// Gives the parent the children that were placed.
  void finish();

 private:
  struct Placed {
    Node* node;
    const State* before;
  };

  Guide& guide_;
  Node& parent_;
  const State* state_;
  bool is_in_list_;
  bool is_unseen_;
  int reorderings_ = 0;
  std::vector<Placed> placed_;
  Nodes pending_;  // the next is the last
};

}  // namespace octavo::repair::markup
