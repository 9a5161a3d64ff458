#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

// Reading and plain writing. All of it throws Error, with the file's name and the system's reason.
namespace octavo::platform {

/// A regular file that several threads may read at any offset. It is read, not mapped, so one that
/// shrinks gives an Error and no signal.
class RegularFile {
 public:
  explicit RegularFile(const std::filesystem::path& path);
  RegularFile(const RegularFile&) = delete;
  RegularFile& operator=(const RegularFile&) = delete;
  ~RegularFile();

  [[nodiscard]] std::uint64_t size() const { return size_; }
  /// Fills all of `buffer`.
  void read_at(std::uint64_t offset, std::span<char> buffer) const;

 private:
  std::string name_;
  int descriptor_;
  std::uint64_t size_ = 0;
};

/// Anything that can be read from front to back, such as a pipe.
class SequentialFile {
 public:
  explicit SequentialFile(const std::filesystem::path& path);
  static SequentialFile standard_input();

  /// It waits for no more than this byte. No value at the end.
  std::optional<char> next();
  /// The next `count` bytes, or fewer at the end.
  std::string take(std::size_t count);

 private:
  using Handle = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

  SequentialFile(std::string name, Handle file);

  std::string name_;
  Handle file_;
};

/// Straight into `path`, which may be a device or a pipe. A book goes through PendingFile instead.
void write_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace octavo::platform
