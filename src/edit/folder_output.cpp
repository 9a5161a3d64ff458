#include "edit/folder_output.hpp"

#include <deque>
#include <map>
#include <optional>
#include <string>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "container/file_sink.hpp"
#include "platform/paths.hpp"
#include "platform/signals.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {

namespace fs = std::filesystem;

namespace {

/// A symbolic link stays one: it is the file behind it that is written.
fs::path place_for(const fs::path& root, const std::string& path) {
  fs::path place = make_way(root, path);
  if (!platform::is_link(place)) return place;
  const std::optional<fs::path> behind = platform::real_path_inside(root, place);
  if (!behind || !platform::is_file(*behind)) {
    fail(ErrorCode::io, "cannot write {}: it is a symbolic link to no file of the book", path);
  }
  return *behind;
}

/// The paths in the draft of the files to write, by their places on the disk.
std::map<fs::path, std::string> places_of_changes(const Draft& draft, const fs::path& root) {
  std::map<fs::path, std::string> places;
  for (const std::string& path : draft.paths()) {
    if (!draft.changed(path)) continue;
    const auto [other, is_new] = places.emplace(place_for(root, path), path);
    if (!is_new && draft.read(path) != draft.read(other->second)) {
      fail(ErrorCode::io,
           "cannot write {} and {}: a symbolic link makes them one file, and the edit would make "
           "them differ",
           other->second, path);
    }
  }
  return places;
}

void require_links_to_last(const Draft& draft, const fs::path& root) {
  for (const std::string& path : draft.paths()) {
    if (!platform::is_link(root / path)) continue;
    const std::optional<fs::path> behind = platform::real_path_inside(root, root / path);
    const std::string target = behind ? behind->lexically_relative(root).generic_string() : path;
    if (!draft.has(target)) {
      fail(ErrorCode::io, "cannot remove {}: the symbolic link {} leads to it", target, path);
    }
  }
}

}  // namespace

void require_inner_path(std::string_view path) {
  for (const std::string_view segment : split(path, '/')) {
    if (is_one_of(segment, {"", ".", ".."}) || segment.find('\0') != std::string_view::npos) {
      fail(ErrorCode::invalid_argument, "the path \"{}\" does not name a file inside the book",
           path);
    }
  }
}

fs::path make_way(const fs::path& root, std::string_view path) {
  require_inner_path(path);
  fs::path folder = root;
  for (const std::string_view segment : split(folder_of(path), '/')) {
    if (segment.empty()) break;
    folder /= segment;
    if (platform::is_link(folder)) {
      fail(ErrorCode::io, "cannot write into {}: it is a symbolic link", folder.string());
    }
    platform::make_folder(folder);
  }
  return folder / file_name_of(path);
}

void update_folder(const Draft& draft, const fs::path& folder) {
  const fs::path root = platform::real_path(folder).value_or(folder);
  const platform::InterruptionDelay all_or_nothing;
  require_links_to_last(draft, root);
  std::deque<container::FileSink> pending;
  for (const auto& [place, path] : places_of_changes(draft, root)) {
    container::FileSink& file = pending.emplace_back(place);
    file.append(*draft.open(path));
    file.close();
  }
  for (container::FileSink& file : pending) file.commit();

  for (const container::Entry& entry : draft.origin()->entries()) {
    if (entry.is_folder() || draft.has(entry.path)) continue;
    platform::remove_file(root / entry.path);
    fs::path above = fs::path(entry.path).parent_path();
    while (!above.empty() && platform::remove_empty_folder(root / above))
      above = above.parent_path();
  }
}

}  // namespace octavo::edit
