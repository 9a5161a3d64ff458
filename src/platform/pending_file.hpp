#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string_view>

#include "platform/signals.hpp"

// Safe replacement. Neither a failure nor Ctrl+C leaves anything behind. All of it throws Error.
namespace octavo::platform {

/// A file that takes the place of `target` in one step, or never. Until `commit` the target is
/// untouched; where the system allows it the file has no name, so not even a kill leaves litter.
class PendingFile {
 public:
  /// Without a sync a power cut may leave the target empty, which is bearable only for a copy.
  enum class Sync { no, yes };

  explicit PendingFile(std::filesystem::path target, Sync sync = Sync::yes);
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;
  ~PendingFile();

  [[nodiscard]] std::uint64_t size() const { return size_; }
  void write_at(std::uint64_t offset, std::string_view bytes);
  void truncate(std::uint64_t size);

  /// Where what has been written can be read, until the file is closed.
  [[nodiscard]] std::filesystem::path path() const;

  /// Ends the writing: all that can fail for want of space is done here. The file gets the access
  /// rights of the target that it will replace (see copy_access).
  void close();
  /// Closes it, if that is still to do, and renames it.
  void commit();

 private:
  void require(bool success) const;

  std::filesystem::path target_;
  Sync sync_;
  std::optional<InterruptionDelay> delay_;  // from when it has a name
  std::filesystem::path name_;              // empty while it has none
  int descriptor_ = -1;
  std::uint64_t size_ = 0;
};

/// A new folder that appears at `target` whole, or never.
class PendingFolder {
 public:
  explicit PendingFolder(const std::filesystem::path& target);
  PendingFolder(const PendingFolder&) = delete;
  PendingFolder& operator=(const PendingFolder&) = delete;
  ~PendingFolder();

  /// Where to fill it.
  [[nodiscard]] const std::filesystem::path& path() const { return name_; }
  void commit();

 private:
  InterruptionDelay delay_;
  std::filesystem::path target_;
  std::filesystem::path name_;
};

}  // namespace octavo::platform
