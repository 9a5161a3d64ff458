#include "content/search_folding.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include <utf8proc.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo::content {
namespace {

/// The marks that people leave out when they type: accents, and the vowel points of Hebrew and
/// Arabic. Those of the Indic scripts and of kana make another word, and are not among them.
constexpr auto optional_marks = std::to_array<std::pair<char32_t, char32_t>>({
    {0x0300, 0x036F},
    {0x0591, 0x05BD},
    {0x05BF, 0x05C7},
    {0x0640, 0x0640},
    {0x064B, 0x065F},
    {0x0670, 0x0670},
    {0x1AB0, 0x1AFF},
    {0x1DC0, 0x1DFF},
});

/// What Unicode does not decompose, and a keyboard spells otherwise.
constexpr auto plain_spellings = std::to_array<std::pair<char32_t, std::string_view>>({
    {U'æ', "ae"},
    {U'ø', "o"},
    {U'đ', "d"},
    {U'ħ', "h"},
    {U'ı', "i"},
    {U'ł', "l"},
    {U'œ', "oe"},
    {U'ʼ', "'"},
    {U'‐', "-"},
    {U'‘', "'"},
    {U'’', "'"},
    {U'“', "\""},
    {U'”', "\""},
    {U'„', "\""},
});

void append_folded_ascii(std::string& folded, char c) {
  if (!is_space(c)) {
    folded += to_lower(c);
  } else if (!folded.empty() && folded.back() != ' ') {
    folded += ' ';
  }
}

void append_decomposed(std::string& folded, char32_t part) {
  const auto holds_part = [part](const auto& marks) {
    return marks.first <= part && part <= marks.second;
  };
  const auto is_part = [part](const auto& spelling) { return spelling.first == part; };
  if (part < 0x80) {
    append_folded_ascii(folded, static_cast<char>(part));
  } else if (const auto plain = std::ranges::find_if(plain_spellings, is_part);
             plain != plain_spellings.end()) {
    folded += plain->second;
  } else if (std::ranges::none_of(optional_marks, holds_part)) {
    append_code_point(folded, part);
  }
}

}  // namespace

void append_folded(std::string& folded, char32_t letter) {
  if (letter < 0x80) {
    append_folded_ascii(folded, static_cast<char>(letter));
    return;
  }
  constexpr auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT |
                                                          UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
  std::array<utf8proc_int32_t, 32> parts{};  // The longest decomposition, of U+FDFA, has 18.
  const auto count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(letter), parts.data(),
                                             std::ssize(parts), options, nullptr);
  const auto size = std::clamp<std::ptrdiff_t>(count, 0, std::ssize(parts));
  for (const utf8proc_int32_t part : std::span(parts).first(static_cast<std::size_t>(size))) {
    append_decomposed(folded, static_cast<char32_t>(part));
  }
}

std::string folded_words(std::string_view words) {
  std::string folded;
  while (!words.empty()) append_folded(folded, take_code_point(words));
  if (folded.ends_with(' ')) folded.pop_back();
  return folded;
}

}  // namespace octavo::content
