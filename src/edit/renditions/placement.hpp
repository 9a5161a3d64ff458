#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "edit/renditions/link_survey.hpp"
#include "edit/renditions/source_book.hpp"

namespace octavo::edit {

/// A book whose paths are taken moves as a whole to "renditions/NAME/".
inline constexpr std::string_view renditions_folder = "renditions";

/// Where a path of one book is in another.
using Move = std::function<std::string(std::string_view path)>;

/// Adds the files of `book` but for META-INF and its mapping to `output`, so that no link has to
/// change but those of its package documents. As far as that allows, a file that `output` has
/// already is shared. What has to be told apart gets `name` in its path.
Move place_files(const SourceBook& book, const LinkSurvey& survey, std::string_view name,
                 ClearFiles& output);

/// Mends the links of the package document that has moved from `old_path`.
void relink_package(Draft& draft, const std::string& old_path, const Move& move);

}  // namespace octavo::edit
