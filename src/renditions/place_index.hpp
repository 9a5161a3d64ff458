#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "octavo/place.hpp"

namespace octavo::renditions {

/// A place without its file, with the members in the order in which they sort.
struct Position {
  std::vector<std::uint32_t> steps;
  std::optional<std::uint32_t> offset;
  std::optional<double> seconds;
  std::optional<std::pair<double, double>> y_and_x;

  static Position of(const Place& place);
  /// After all that a document has.
  static Position last();

  friend std::partial_ordering operator<=>(const Position&, const Position&) = default;
};

/// The entries of a mapping that lie in one document.
class PlaceIndex {
 public:
  /// A point, a range without its end, or a rectangle. An element stands for the point before it,
  /// as in a CFI, so that a chapter does not hide the headings and pages within it.
  struct Entry {
    Position start;
    std::optional<Position> end;
    std::size_t value = 0;
  };

  explicit PlaceIndex(std::vector<Entry> entries);

  /// The value of the entry that starts exactly at `position`.
  [[nodiscard]] std::optional<std::size_t> starting_at(const Position& position) const;
  /// That of the innermost entry that contains `position`, or else of the nearest before it. The
  /// time is logarithmic, but for the rectangles of a page, which have no order to search by.
  [[nodiscard]] std::optional<std::size_t> find(const Position& position) const;

 private:
  /// From `start` up to the next stretch, the innermost range is the same one.
  struct Stretch {
    Position start;
    std::optional<std::size_t> value;
  };

  void cut_into_stretches();
  [[nodiscard]] const Entry* nearest_before(const Position& position) const;
  [[nodiscard]] const Entry* smallest_rectangle_around(const Position& position) const;

  std::vector<Entry> entries_;  ///< By start, and then from the widest to the narrowest.
  std::vector<Stretch> stretches_;
  std::vector<Entry> rectangles_;
};

}  // namespace octavo::renditions
