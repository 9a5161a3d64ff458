#include <algorithm>
#include <array>
#include <cstddef>
#include <string>

#include "base/strings.hpp"
#include "check/catalogue/style.hpp"
#include "publication/media_types.hpp"
#include "repair/style/css_text.hpp"

namespace octavo::repair {
namespace {

using namespace style;

/// Whether it stands anywhere as a word of its own, as it does in CSS and in a dir attribute.
bool has_keyword(std::string_view text, std::string_view word) {
  for (std::size_t at = 0; (at = text.find(word, at)) != std::string_view::npos;
       at += word.size()) {
    const std::size_t end = at + word.size();
    if ((at == 0 || !is_alnum(text[at - 1])) && (end == text.size() || !is_alnum(text[end])))
      return true;
  }
  return false;
}

// Where nothing runs from right to left, the properties only say what holds anyway.
void remove_idle_directions(Mending& mending) {
  Draft& draft = mending.draft;
  for (const std::string& path :
       paths_of_types(draft, {media_type::css, media_type::xhtml, media_type::svg})) {
    const std::string text = draft.read_text(path);
    const auto is_there = [&](std::string_view word) { return has_keyword(text, word); };
    if (std::ranges::any_of(std::array{"rtl", "RTL", "bidi-override", "isolate-override"},
                            is_there))
      return;
  }
  edit_css(mending, remove_directions);
}

}  // namespace

extern constexpr Repair remove_idle_direction{
    .name = "remove-idle-direction",
    .stage = Stage::style,
    .summary =
        "Removes the properties direction and unicode-bidi from a book in which all runs from left "
        "to right.",
    .bad = "p { direction: ltr; margin: 0 }",
    .good = "p { margin: 0 }",
    .answers = {{rule::css_direction_property, perhaps}},
    .apply = remove_idle_directions};

}  // namespace octavo::repair
