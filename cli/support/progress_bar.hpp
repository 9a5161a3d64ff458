#pragma once

#include <cstddef>

namespace octavo::cli {

/// One line on standard error, for a terminal. It shows nothing for fewer than two steps.
class ProgressBar {
 public:
  explicit ProgressBar(std::size_t total) : total_(total) {}
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { clear(); }

  /// Makes room for other output.
  void clear();
  void advance();

 private:
  std::size_t total_;
  std::size_t done_ = 0;
  bool shown_ = false;
};

}  // namespace octavo::cli
