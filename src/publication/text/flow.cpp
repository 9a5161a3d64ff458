#include "publication/text/flow.hpp"

#include <array>
#include <utility>

#include "base/lanes.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/recovery/legacy_text.hpp"

namespace octavo::text {
namespace {

constexpr char delete_control = '\x7F';
constexpr char lead_of_c1_controls = '\xC2';

/// For one unsigned byte, or for Lanes.
auto is_special(auto c) {
  return (c <= ' ') | (c == delete_control) |
         (c == static_cast<unsigned char>(lead_of_c1_controls));
}

bool is_plain(char c) { return is_special(static_cast<unsigned char>(c)) == 0; }

/// How much from the start of `text` can be copied as it is: words with single spaces between.
std::size_t plain_length(std::string_view text) {
  if (!is_plain(text.front())) return 0;
  std::size_t length = 0;
  for (; length + sizeof(Lanes) < text.size(); length += sizeof(Lanes)) {
    const Lanes here = lanes_at(&text[length]);
    const auto stops = is_special(here) & ((here != ' ') | is_special(lanes_at(&text[length + 1])));
    if (any_lane(stops)) return length + first_lane(stops);
  }
  while (length < text.size()) {
    if (is_plain(text[length])) {
      ++length;
    } else if (text[length] == ' ' && length + 1 < text.size() && is_plain(text[length + 1])) {
      length += 2;
    } else {
      break;
    }
  }
  return length;
}

}  // namespace

void Flow::write(std::string_view text) {
  while (!text.empty()) {
    if (const std::size_t length = plain_length(text); length > 0) {
      close_gap();
      text_ += text.substr(0, length);
      text.remove_prefix(length);
    } else if (is_space(text.front())) {
      leave(Gap::space);
      const char* const word =
          find_byte(text.data() + 1, text.data() + text.size(), [](auto c) { return c != ' '; });
      text.remove_prefix(static_cast<std::size_t>(word - text.data()));
    } else {
      write_first(text);
    }
  }
}

void Flow::write_preformatted(std::string_view text) {
  while (!text.empty()) {
    if (text.front() == '\r' || (text.front() == '\n' && gap_ == Gap::paragraph)) {
      text.remove_prefix(1);
    } else {
      write_first(text);
    }
  }
}

void Flow::write_first(std::string_view& text) {
  close_gap();
  const char first = text.front();
  const auto second = static_cast<unsigned char>(text.size() > 1 ? text[1] : '\xFF');
  if (first == lead_of_c1_controls && second < 0xA0) {
    // A sign of Windows-1252 that was taken for Latin-1, as in "&#151;".
    const char32_t meant = recovery::windows_1252_character(second);
    if (meant != second) append_code_point(text_, meant);
    text.remove_prefix(2);
    return;
  }
  if (first != delete_control) text_ += first;
  text.remove_prefix(1);
}

std::optional<std::size_t> Flow::place_after_digit() const {
  const bool after_digit = gap_ == Gap::none && !text_.empty() && is_digit(text_.back());
  return after_digit ? std::optional(text_.size()) : std::nullopt;
}

void Flow::raise_number(std::size_t place) { respell_number(place, U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"); }

void Flow::lower_number(std::size_t place) { respell_number(place, U"₀₁₂₃₄₅₆₇₈₉₊₋₋"); }

void Flow::respell_number(std::size_t place, std::u32string_view spellings) {
  constexpr std::u32string_view signs = U"0123456789+-−";
  std::string respelt;
  std::string_view rest = std::string_view(text_).substr(std::min(place, text_.size()));
  while (!rest.empty()) {
    const std::size_t sign = signs.find(take_code_point(rest));
    if (sign == std::u32string_view::npos) return;
    append_code_point(respelt, spellings[sign]);
  }
  if (!respelt.empty()) text_.replace(place, std::string::npos, respelt);
}

std::string Flow::take() {
  drop_trailing_space();
  return std::exchange(text_, {});
}

void Flow::close_gap() {
  static constexpr std::array<std::string_view, 5> written{"", " ", "\t", "\n", "\n\n"};
  if (gap_ == Gap::none) return;
  if (gap_ == Gap::paragraph) drop_trailing_space();
  if (!text_.empty()) text_ += written[static_cast<std::size_t>(gap_)];
  gap_ = Gap::none;
}

void Flow::drop_trailing_space() {
  while (!text_.empty() && is_space(text_.back())) text_.pop_back();
}

}  // namespace octavo::text
