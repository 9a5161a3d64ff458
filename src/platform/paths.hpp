#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>

// What is at a path, and folders. A question about what cannot be reached is answered with no: the
// reason is told by whatever goes on to open it.
namespace octavo::platform {

/// These three look behind a symbolic link.
bool is_folder(const std::filesystem::path& path);
bool is_file(const std::filesystem::path& path);
bool is_same_file(const std::filesystem::path& a, const std::filesystem::path& b);
bool is_link(const std::filesystem::path& path);
/// Whether anything has this name, be it a link that leads nowhere.
bool is_taken(const std::filesystem::path& path);

/// Absolute and without links. No value if nothing is there.
std::optional<std::filesystem::path> real_path(const std::filesystem::path& path);
/// The same, but only if that is inside `root`, which is a real path itself.
std::optional<std::filesystem::path> real_path_inside(const std::filesystem::path& root,
                                                      const std::filesystem::path& path);
/// From the working folder, without a look at what is there. Throws Error.
std::filesystem::path absolute_path(const std::filesystem::path& path);

std::optional<std::chrono::sys_seconds> time_of_last_write(const std::filesystem::path& path);
/// A number that changes whenever the file is written, replaced or renamed; 0 if there is no file.
std::size_t file_stamp(const std::filesystem::path& path);

struct FolderEntry {
  enum class Kind { file, folder, other };

  std::filesystem::path path;
  Kind kind = Kind::other;  ///< Of what is behind it, if it is a link.
  bool link = false;
  std::uint64_t size = 0;  ///< Of a file.
};

/// Shows `visit` what is in `folder`, in no order, and what is in each folder for which it returns
/// true. Links are not followed. Throws Error, as does all that follows.
void walk(const std::filesystem::path& folder,
          const std::function<bool(const FolderEntry&)>& visit);
bool is_empty_folder(const std::filesystem::path& folder);

/// With those that lead to it. It may be there already.
void make_folder(const std::filesystem::path& folder);
void remove_file(const std::filesystem::path& path);
/// False, and no Error, if it is not empty or cannot be removed.
bool remove_empty_folder(const std::filesystem::path& folder);

}  // namespace octavo::platform
