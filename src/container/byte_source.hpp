#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <string>

namespace octavo::container {

/// Bytes that several threads may read at any offset.
class ByteSource {
 public:
  virtual ~ByteSource() = default;

  [[nodiscard]] virtual std::uint64_t size() const = 0;

  /// Fills all of `buffer`, or throws Error.
  void read_into(std::uint64_t offset, std::span<char> buffer) const;
  [[nodiscard]] std::string read(std::uint64_t offset, std::uint64_t count) const;

 private:
  void require(std::uint64_t offset, std::uint64_t count) const;
  virtual void copy(std::uint64_t offset, std::span<char> buffer) const = 0;
};

using SharedBytes = std::shared_ptr<const ByteSource>;

/// A regular file. Throws Error.
SharedBytes open_file(const std::filesystem::path& path);
SharedBytes hold_bytes(std::string bytes);
SharedBytes share_bytes(std::shared_ptr<const std::string> bytes);

}  // namespace octavo::container
