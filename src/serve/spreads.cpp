#include "serve/spreads.hpp"

#include <utility>

namespace octavo::serve {
namespace {

/// Among fixed pages a reflowable document takes a side as they do. In a reflowable book it keeps
/// the whole window, where it has its own two columns.
bool joins_spreads(const ShownSpine& spine, std::size_t index, Orientation window) {
  const SpineItem& item = spine.item(index);
  const Presentation& wishes = item.presentation;
  const bool is_page = wishes.layout == Layout::reflowable
                           ? spine.book().presentation().layout == Layout::pre_paginated
                           : wishes.layout == Layout::pre_paginated && spine.layout(index).fixed;
  if (!is_page || item.page_side == PageSide::center || wishes.spread == Spread::none) return false;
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
    const bool follows_text = waiting && !spine.layout(*waiting).fixed;
    if (follows_text && !spine.layout(index).fixed) close(std::nullopt);
    if (!joins_spreads(spine, index, window)) {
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
