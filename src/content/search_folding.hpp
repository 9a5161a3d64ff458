#pragma once

#include <string>
#include <string_view>

namespace octavo::content {

/// Appends the form in which a search compares `letter`, which may be none or several. A space is
/// not appended after another, or at the start.
void append_folded(std::string& folded, char32_t letter);

/// The same for all of `words`, without a space at the end.
std::string folded_words(std::string_view words);

}  // namespace octavo::content
