#include "edit/folder_output.hpp"

#include <deque>
#include <system_error>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "container/pending_file.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {

namespace fs = std::filesystem;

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
    std::error_code error;
    fs::create_directory(folder, error);
    if (error || fs::is_symlink(folder, error)) {
      fail(ErrorCode::io, "cannot write into {}: {}", folder.string(),
           error ? error.message() : "it is a symbolic link");
    }
  }
  return folder / file_name_of(path);
}

void update_folder(const Draft& draft, const fs::path& root) {
  std::deque<container::PendingFile> pending;
  for (const std::string& path : draft.paths()) {
    if (!draft.changed(path)) continue;
    container::PendingFile& file = pending.emplace_back(make_way(root, path));
    file.append(*draft.open(path));
    file.close();
  }
  for (container::PendingFile& file : pending) file.commit();

  for (const container::Entry& entry : draft.origin()->entries()) {
    if (entry.is_folder() || draft.has(entry.path)) continue;
    std::error_code error;
    fs::remove(root / entry.path, error);
    if (error) fail(ErrorCode::io, "cannot remove {}: {}", entry.path, error.message());
    // The folders that this leaves empty go too; removing any other fails.
    fs::path folder = fs::path(entry.path).parent_path();
    while (!folder.empty() && fs::remove(root / folder, error)) folder = folder.parent_path();
  }
}

}  // namespace octavo::edit
