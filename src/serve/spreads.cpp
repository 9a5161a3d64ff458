#include "serve/spreads.hpp"

#include <utility>

namespace octavo::serve {
namespace {

bool joins_spreads(const SpineItem& item, Orientation window) {
  const Presentation& wishes = item.presentation;
  if (wishes.layout != Layout::pre_paginated || item.page_side == PageSide::center) return false;
  if (wishes.spread == Spread::none) return false;
  return wishes.spread == Spread::both || window == Orientation::landscape;
}

}  // namespace

std::vector<FacingPages> synthetic_spreads(const ShownSpine& spine, Orientation window) {
  const bool right_to_left = spine.book().page_progression() == Direction::rtl;
  const PageSide first_side = right_to_left ? PageSide::right : PageSide::left;
  const PageSide second_side = right_to_left ? PageSide::left : PageSide::right;

  std::vector<FacingPages> spreads;
  std::optional<std::size_t> waiting;  // A page on the first side, with none to face it yet.
  const auto close = [&](std::optional<std::size_t> second) {
    const auto first = std::exchange(waiting, std::nullopt);
    // A page that is alone keeps to its side only if it has asked for one.
    if (!second && (!first || spine.item(*first).page_side != first_side)) return;
    spreads.push_back(right_to_left ? FacingPages{second, first} : FacingPages{first, second});
  };

  for (std::size_t index = 0; index < spine.size(); ++index) {
    const SpineItem& item = spine.item(index);
    if (!item.linear) continue;
    if (!joins_spreads(item, window)) {
      close(std::nullopt);
    } else if (item.page_side == second_side || (waiting && item.page_side != first_side)) {
      close(index);
    } else {
      close(std::nullopt);
      waiting = index;
    }
  }
  close(std::nullopt);
  return spreads;
}

}  // namespace octavo::serve
