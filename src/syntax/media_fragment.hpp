#pragma once

#include <optional>
#include <string_view>

namespace octavo {

/// The temporal and spatial dimensions of Media Fragments URI 1.0, such as "t=10,20".
struct MediaFragment {
  struct Interval {
    double begin = 0;  ///< In seconds.
    std::optional<double> end;
  };
  struct Region {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;
    bool in_percent = false;  ///< Or else in pixels.
  };

  std::optional<Interval> interval;
  std::optional<Region> region;
};

/// No value if `fragment` has no valid dimension. Of several for one dimension, the last counts.
std::optional<MediaFragment> parse_media_fragment(std::string_view fragment);

}  // namespace octavo
