#include "renditions/place_index.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <tuple>

namespace octavo::renditions {
namespace {

using IndexEntry = PlaceIndex::Entry;

bool is_rectangle(const IndexEntry& entry) {
  return entry.start.y_and_x && entry.end && entry.end->y_and_x;
}

/// Of entries for the very same place, the first in the mapping comes last, where a search ends.
bool sorts_before(const IndexEntry& a, const IndexEntry& b) {
  if (const auto order = a.start <=> b.start; std::is_neq(order)) return std::is_lt(order);
  return std::tie(a.end, a.value) > std::tie(b.end, b.value);
}

bool is_element_around(const IndexEntry& entry, const Position& position) {
  const Position& start = entry.start;
  return !entry.end && !start.offset && !start.seconds && !start.y_and_x &&
         std::ranges::mismatch(start.steps, position.steps).in1 == start.steps.end();
}

bool is_rectangle_around(const IndexEntry& entry, const Position& position) {
  const auto [top, left] = *entry.start.y_and_x;
  const auto [bottom, right] = *entry.end->y_and_x;
  const auto [y, x] = *position.y_and_x;
  const bool in_time = !entry.start.seconds || (entry.start.seconds <= position.seconds &&
                                                position.seconds <= entry.end->seconds);
  return entry.start.steps == position.steps && in_time && top <= y && y < bottom && left <= x &&
         x < right;
}

double area_of(const IndexEntry& rectangle) {
  const auto [top, left] = *rectangle.start.y_and_x;
  const auto [bottom, right] = *rectangle.end->y_and_x;
  return (bottom - top) * (right - left);
}

}  // namespace

Position Position::of(const Place& place) {
  Position position{place.steps, place.offset, place.seconds};
  if (place.point) position.y_and_x = {place.point->y, place.point->x};
  return position;
}

Position Position::last() { return {{std::numeric_limits<std::uint32_t>::max()}}; }

PlaceIndex::PlaceIndex(std::vector<Entry> entries) : entries_(std::move(entries)) {
  std::ranges::copy_if(entries_, std::back_inserter(rectangles_), is_rectangle);
  std::ranges::sort(entries_, sorts_before);
  cut_into_stretches();
}

void PlaceIndex::cut_into_stretches() {
  std::vector<const Entry*> open;  // The innermost is last. Those under it may have ended.
  const auto close_up_to = [&](const Position& limit) {
    while (!open.empty() && *open.back()->end <= limit) {
      const Position& end = *open.back()->end;
      while (!open.empty() && *open.back()->end <= end) open.pop_back();
      stretches_.push_back({end, open.empty() ? std::nullopt : std::optional(open.back()->value)});
    }
  };
  for (const Entry& entry : entries_) {
    if (!entry.end || *entry.end <= entry.start || is_rectangle(entry)) continue;
    close_up_to(entry.start);
    open.push_back(&entry);
    stretches_.push_back({entry.start, entry.value});
  }
  close_up_to(Position::last());
}

const PlaceIndex::Entry* PlaceIndex::nearest_before(const Position& position) const {
  const auto next = std::ranges::upper_bound(entries_, position, std::less<>(), &Entry::start);
  return next == entries_.begin() ? nullptr : &*std::prev(next);
}

const PlaceIndex::Entry* PlaceIndex::smallest_rectangle_around(const Position& position) const {
  if (!position.y_and_x) return nullptr;
  const Entry* smallest = nullptr;
  for (const Entry& rectangle : rectangles_) {
    if (!is_rectangle_around(rectangle, position)) continue;
    if (smallest == nullptr || area_of(rectangle) < area_of(*smallest)) smallest = &rectangle;
  }
  return smallest;
}

std::optional<std::size_t> PlaceIndex::starting_at(const Position& position) const {
  const Entry* nearest = nearest_before(position);
  return nearest != nullptr && nearest->start == position ? std::optional(nearest->value)
                                                          : std::nullopt;
}

std::optional<std::size_t> PlaceIndex::find(const Position& position) const {
  if (const Entry* rectangle = smallest_rectangle_around(position)) return rectangle->value;
  const Entry* nearest = nearest_before(position);
  if (nearest == nullptr) return std::nullopt;
  if (nearest->start == position || is_element_around(*nearest, position)) return nearest->value;
  const auto next = std::ranges::upper_bound(stretches_, position, std::less<>(), &Stretch::start);
  return next == stretches_.begin() ? nearest->value
                                    : std::prev(next)->value.value_or(nearest->value);
}

}  // namespace octavo::renditions
