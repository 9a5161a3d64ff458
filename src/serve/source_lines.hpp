#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace octavo::serve {

struct SourceLines {
  std::size_t first_line = 1;
  std::vector<std::string> lines;
};

/// The lines of UTF-8 `text` around a place, which counts from 1 as a finding's does. Of a very
/// long line only a part is kept: that around the column, or else its start.
SourceLines lines_around(std::string_view text, std::size_t line, std::size_t column);

}  // namespace octavo::serve
