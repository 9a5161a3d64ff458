#include "support/progress_bar.hpp"

#include <string>
#include <utility>

#include "support/terminal.hpp"

namespace octavo::cli {

void ProgressBar::clear() {
  if (std::exchange(shown_, false)) write_err("\r\x1B[K");
}

void ProgressBar::advance() {
  constexpr std::size_t width = 30;
  clear();
  if (++done_ >= total_) return;
  write_err(fmt::format("[{:<{}}] {}/{}", std::string(width * done_ / total_, '='), width, done_,
                        total_));
  shown_ = true;
}

}  // namespace octavo::cli
