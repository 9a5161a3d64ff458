#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace octavo {

/// In percent of an image, a video or a page, from its upper left corner.
struct Point {
  double x = 0;
  double y = 0;

  friend bool operator==(const Point&, const Point&) = default;
};

/// The content that a place stays with when a page or a line breaks there.
enum class Side { before, after };

/// A point in one file of a book.
struct Place {
  std::string path;
  /// The way down from the root element, numbered as in a CFI: 2, 4, 6… are the child elements,
  /// and 1, 3, 5… the text before, between and after them. Empty for the file as a whole.
  std::vector<std::uint32_t> steps;
  /// UTF-16 code units into that text, as the DOM counts them, or into the `alt` of an `img`.
  std::optional<std::uint32_t> offset;
  std::optional<double> seconds;  ///< Into audio or video.
  std::optional<Point> point;

  friend bool operator==(const Place&, const Place&) = default;
};

}  // namespace octavo
