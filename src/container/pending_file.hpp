#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

#include "container/byte_sink.hpp"

namespace octavo::container {

/// A hidden name that nobody can foresee, in the folder of `target`.
std::filesystem::path temporary_name_beside(const std::filesystem::path& target);

/// A file that takes the place of `target` in one step, or never. Until `commit` the target is
/// untouched; where the system allows it the file has no name, so not even a kill leaves litter.
/// All of it throws Error.
class PendingFile final : public ByteSink {
 public:
  /// Without a sync a power cut may leave the target empty, which is bearable only for a copy.
  enum class Sync { no, yes };

  explicit PendingFile(std::filesystem::path target, Sync sync = Sync::yes);
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;
  ~PendingFile() override;

  [[nodiscard]] std::uint64_t size() const override { return size_; }
  void write_at(std::uint64_t offset, std::string_view bytes) override;
  void truncate(std::uint64_t size) override;
  [[nodiscard]] SharedBytes read_back() const override;

  /// Ends the writing: all that can fail for want of space is done here. The file gets the
  /// permissions and, if we may give it away, the owner of the target that it will replace.
  void close();
  /// Closes it, if that is still to do, and renames it.
  void commit();

 private:
  [[nodiscard]] std::filesystem::path descriptor_path() const;
  void require(bool success) const;

  std::filesystem::path target_;
  Sync sync_;
  std::filesystem::path name_;  // empty while it has none
  int descriptor_ = -1;
  std::uint64_t size_ = 0;
};

}  // namespace octavo::container
