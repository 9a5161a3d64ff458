#include "edit/renditions/written_language.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "octavo/text.hpp"
#include "syntax/language_range.hpp"

namespace octavo::edit {
namespace {

struct TellingScript {
  std::string_view language;
  char32_t first;
  char32_t last;
};

constexpr auto telling_scripts = std::to_array<TellingScript>({
    {"el", 0x0370, 0x03FF},
    {"hy", 0x0530, 0x058F},
    {"th", 0x0E00, 0x0E7F},
    {"ka", 0x10A0, 0x10FF},
    {"ja", 0x3040, 0x30FF},
    {"ko", 0xAC00, 0xD7AF},
});

std::string opening_text(const Publication& book) {
  constexpr std::size_t enough = 50'000;
  std::string text;
  for (const SpineItem& item : book.spine()) {
    if (text.size() < enough) text += plain_text(book, item.path);
  }
  return text;
}

}  // namespace

std::string written_language(const Publication& book) {
  const std::string& declared = book.metadata().language;
  if (!is_one_of(declared, {"", "und"}) && !language_matches("en", declared)) return declared;
  const std::string text = opening_text(book);
  std::size_t letters = 0;
  std::array<std::size_t, telling_scripts.size()> counts{};
  for (std::string_view rest = text; !rest.empty();) {
    if (is_alpha(rest.front()) || !is_ascii(rest.front())) ++letters;
    const char32_t c = take_code_point(rest);
    for (std::size_t i = 0; i < counts.size(); ++i) {
      if (c >= telling_scripts[i].first && c <= telling_scripts[i].last) ++counts[i];
    }
  }
  // A quarter is far more than quotations make, and Japanese is only partly in kana.
  const auto most = std::ranges::max_element(counts);
  if (*most * 4 <= letters) return declared;
  return std::string(telling_scripts[static_cast<std::size_t>(most - counts.begin())].language);
}

}  // namespace octavo::edit
