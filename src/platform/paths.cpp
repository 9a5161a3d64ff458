#include "platform/paths.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include <sys/stat.h>
#include <unistd.h>

#include "platform/failure.hpp"

namespace octavo::platform {
namespace {

namespace fs = std::filesystem;

FolderEntry entry_of(const fs::directory_entry& found) {
  std::error_code unreachable;
  FolderEntry entry{.path = found.path(), .link = found.is_symlink(unreachable)};
  if (found.is_directory(unreachable)) {
    entry.kind = FolderEntry::Kind::folder;
  } else if (found.is_regular_file(unreachable)) {
    entry.kind = FolderEntry::Kind::file;
    entry.size = found.file_size();
  }
  return entry;
}

}  // namespace

bool is_folder(const fs::path& path) {
  std::error_code unreachable;
  return fs::is_directory(path, unreachable);
}

bool is_file(const fs::path& path) {
  std::error_code unreachable;
  return fs::is_regular_file(path, unreachable);
}

bool is_same_file(const fs::path& a, const fs::path& b) {
  std::error_code unreachable;
  return fs::equivalent(a, b, unreachable);
}

bool is_link(const fs::path& path) {
  std::error_code unreachable;
  return fs::is_symlink(path, unreachable);
}

bool is_taken(const fs::path& path) {
  std::error_code unreachable;
  return fs::exists(fs::symlink_status(path, unreachable));
}

std::optional<fs::path> real_path(const fs::path& path) {
  std::error_code error;
  fs::path real = fs::canonical(path, error);
  return error ? std::nullopt : std::optional(std::move(real));
}

std::optional<fs::path> real_path_inside(const fs::path& root, const fs::path& path) {
  std::optional<fs::path> real = real_path(path);
  if (real &&
      std::mismatch(root.begin(), root.end(), real->begin(), real->end()).first != root.end()) {
    real.reset();
  }
  return real;
}

fs::path absolute_path(const fs::path& path) {
  std::error_code error;
  fs::path whole = fs::absolute(path, error);
  if (error) fail_to("find", path.string(), error);
  return whole;
}

std::optional<std::chrono::sys_seconds> time_of_last_write(const fs::path& path) {
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0) return std::nullopt;
  return std::chrono::sys_seconds(std::chrono::seconds(status.st_mtime));
}

std::size_t file_stamp(const fs::path& path) {
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0 || S_ISDIR(status.st_mode)) return 0;
#ifdef __APPLE__
  const timespec changed = status.st_ctimespec;
#else
  const timespec changed = status.st_ctim;
#endif
  return std::hash<std::string>()(fmt::format("{} {} {} {}.{}", path.string(), status.st_ino,
                                              status.st_size, changed.tv_sec, changed.tv_nsec));
}

void walk(const fs::path& folder, const std::function<bool(const FolderEntry&)>& visit) {
  try {
    for (fs::recursive_directory_iterator found(folder), end; found != end; ++found) {
      if (!visit(entry_of(*found))) found.disable_recursion_pending();
    }
  } catch (const fs::filesystem_error& error) {
    fail_to("read", folder.string(), error.code());
  }
}

bool is_empty_folder(const fs::path& folder) {
  std::error_code error;
  const bool empty = fs::is_empty(folder, error);
  if (error) fail_to("read", folder.string(), error);
  return empty;
}

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) fail_to("write into", folder.string(), error);
}

void remove_file(const fs::path& path) {
  std::error_code error;
  fs::remove(path, error);
  if (error) fail_to("remove", path.string(), error);
}

bool remove_empty_folder(const fs::path& folder) { return ::rmdir(folder.c_str()) == 0; }

}  // namespace octavo::platform
