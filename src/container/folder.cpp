#include "container/folder.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "base/fail.hpp"

namespace octavo::container {
namespace {

namespace fs = std::filesystem;

/// Where `path` really is, if that is inside the canonical `root`.
std::optional<fs::path> real_path_inside(const fs::path& root, const fs::path& path) {
  std::error_code error;
  fs::path real = fs::canonical(path, error);
  const bool inside =
      !error &&
      std::mismatch(root.begin(), root.end(), real.begin(), real.end()).first == root.end();
  return inside ? std::optional(std::move(real)) : std::nullopt;
}

std::vector<Entry> list_folder(const fs::path& root, const Limits& limits) {
  std::vector<Entry> entries;
  for (const fs::directory_entry& found : fs::recursive_directory_iterator(root)) {
    if (found.is_symlink() && (!real_path_inside(root, found) || found.is_directory())) continue;
    const std::string path = found.path().lexically_relative(root).generic_string();
    if (found.is_directory()) entries.push_back({.path = path + '/'});
    if (found.is_regular_file()) entries.push_back({.path = path, .size = found.file_size()});
    if (entries.size() > limits.entries) refuse("the number of files", "entries", limits.entries);
  }
  std::ranges::sort(entries, {}, &Entry::path);
  return entries;
}

class Folder final : public Container {
 public:
  Folder(fs::path root, const Limits& limits)
      : Container(list_folder(root, limits), limits), root_(std::move(root)) {}

  [[nodiscard]] std::unique_ptr<Stream> open(const Entry& entry) const override {
    const auto path = real_path_inside(root_, root_ / entry.path);
    if (!path) fail(ErrorCode::io, "cannot read {}: it is no longer in the book", entry.path);
    return stream_of(open_file(*path), 0, entry.size);
  }

 private:
  fs::path root_;
};

}  // namespace

std::unique_ptr<Container> open_folder(const fs::path& root, const Limits& limits) {
  try {
    return std::make_unique<Folder>(fs::canonical(root), limits);
  } catch (const fs::filesystem_error& error) {
    fail(ErrorCode::io, "cannot read {}: {}", root.string(), error.code().message());
  }
}

}  // namespace octavo::container
