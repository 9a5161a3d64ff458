#include "check/content/hints.hpp"

#include "base/unicode.hpp"
#include "syntax/path.hpp"

namespace octavo::checker {
namespace {

Suggestion hint_at(const std::string_view* meant) {
  return meant != nullptr ? Suggestion(*meant) : Suggestion();
}

}  // namespace

void Hints::index_files() {
  for (const container::Entry& entry : container_.entries()) {
    if (entry.is_folder()) continue;
    const std::string folded = fold_case(entry.path);
    files_by_path_.emplace(folded, entry.path);
    const auto [named, is_first] = files_by_name_.emplace(file_name_of(folded), entry.path);
    if (!is_first) named->second = {};
  }
}

Suggestion Hints::for_file(std::string_view path) {
  if (files_by_path_.empty()) index_files();
  const std::string folded = fold_case(path);
  const std::string_view* meant = lookup(files_by_path_, folded);
  return hint_at(meant != nullptr ? meant : lookup(files_by_name_, file_name_of(folded)));
}

Suggestion Hints::for_id(const Ids& ids, std::string_view name) {
  const auto [index, is_new] = ids_.try_emplace(&ids);
  for (std::size_t order = 0; is_new && order < ids.size(); ++order) {
    index->second.emplace(fold_case(ids[order].name), ids[order].name);
  }
  return hint_at(lookup(index->second, fold_case(name)));
}

}  // namespace octavo::checker
