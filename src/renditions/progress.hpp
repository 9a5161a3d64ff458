#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/string_map.hpp"
#include "content/locator.hpp"

namespace octavo::renditions {

/// Measures how far through a rendition a place is, from 0 to 1. A linear spine item counts by its
/// size, or as one page if its layout is fixed; within a document, it is the text that counts.
class Progress {
 public:
  explicit Progress(const Publication& rendition);

  /// Throws Error for a place that is not in the spine.
  [[nodiscard]] double of(content::Locator& locator, const Place& place) const;
  [[nodiscard]] Place place_at(content::Locator& locator, double progress) const;

 private:
  struct Share {
    std::string path;
    double begin = 0;
    double end = 0;
    bool has_text = false;
  };

  std::vector<Share> shares_;
  StringMap<std::size_t> by_path_;
  double total_ = 0;
};

}  // namespace octavo::renditions
