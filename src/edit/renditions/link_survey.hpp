#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "edit/renditions/source_book.hpp"

namespace octavo::edit {

/// How the files of a book hang together. Package documents are left out of all but `targets`,
/// because their links can be rewritten.
struct LinkSurvey {
  /// The files that each file links to.
  StringMap<std::vector<std::string>> targets;
  /// The files and folders, without a final '/', whose names are written in some link.
  StringSet named;
  /// The files at either end of a link.
  StringSet linked;
  /// False if a script, or a file that cannot be parsed, may have links that are not known.
  bool complete = true;
  /// A file with a link that leads elsewhere once the book is in a folder; or empty.
  std::string leaking;

  /// `path`, and all that can be reached from it without going into `barred`.
  [[nodiscard]] StringSet reached_from(const std::string& path, const StringSet& barred) const;
};

LinkSurvey survey_links(const SourceBook& book);

}  // namespace octavo::edit
