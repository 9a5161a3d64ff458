#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace octavo::text {

/// What stands between two pieces of text. Where several meet, the strongest wins.
enum class Gap : std::uint8_t { none, space, cell, line, paragraph };

/// Plain text in the making: it collapses whitespace, and has none at either end.
class Flow {
 public:
  void leave(Gap gap) { gap_ = std::max(gap_, gap); }
  void write(std::string_view text);
  void write_preformatted(std::string_view text);

  /// Where the next text will begin, if that is straight after a digit.
  [[nodiscard]] std::optional<std::size_t> place_after_digit() const;
  /// If a number was written from `place` on, makes it a superscript or a subscript, so that ten
  /// cubed does not read 103.
  void raise_number(std::size_t place);
  void lower_number(std::size_t place);

  [[nodiscard]] std::string take();

 private:
  void close_gap();
  void drop_trailing_space();
  /// Writes the first character of `text` if it is one for a reader, and removes it.
  void write_first(std::string_view& text);
  void respell_number(std::size_t place, std::u32string_view spellings);

  std::string text_;
  Gap gap_ = Gap::none;
};

}  // namespace octavo::text
