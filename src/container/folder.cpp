#include "container/folder.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "platform/paths.hpp"

namespace octavo::container {
namespace {

namespace fs = std::filesystem;

std::vector<Entry> list_folder(const fs::path& root, const Limits& limits) {
  using Kind = platform::FolderEntry::Kind;
  std::vector<Entry> entries;
  platform::walk(root, [&](const platform::FolderEntry& found) {
    if (found.link &&
        (found.kind == Kind::folder || !platform::real_path_inside(root, found.path))) {
      return false;
    }
    const std::string path = found.path.lexically_relative(root).generic_string();
    if (found.kind == Kind::folder) entries.push_back({.path = path + '/'});
    if (found.kind == Kind::file) entries.push_back({.path = path, .size = found.size});
    if (entries.size() > limits.entries) refuse("the number of files", "entries", limits.entries);
    return true;
  });
  std::ranges::sort(entries, {}, &Entry::path);
  return entries;
}

class Folder final : public Container {
 public:
  Folder(fs::path root, const Limits& limits)
      : Container(list_folder(root, limits), limits), root_(std::move(root)) {}

  [[nodiscard]] std::unique_ptr<Stream> open(const Entry& entry) const override {
    const auto path = platform::real_path_inside(root_, root_ / entry.path);
    if (!path) fail(ErrorCode::io, "cannot read {}: it is no longer in the book", entry.path);
    return stream_of(open_file(*path), 0, entry.size);
  }

 private:
  fs::path root_;
};

}  // namespace

std::unique_ptr<Container> open_folder(const fs::path& root, const Limits& limits) {
  // If it has no real path, walking it says why.
  return std::make_unique<Folder>(platform::real_path(root).value_or(root), limits);
}

}  // namespace octavo::container
