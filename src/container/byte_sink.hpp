#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "container/byte_source.hpp"
#include "container/stream.hpp"

namespace octavo::container {

/// Bytes being written, of which those already there can still be changed. All of it throws Error.
class ByteSink {
 public:
  virtual ~ByteSink() = default;

  [[nodiscard]] virtual std::uint64_t size() const = 0;
  /// `offset` is at most `size()`.
  virtual void write_at(std::uint64_t offset, std::string_view bytes) = 0;
  virtual void truncate(std::uint64_t size) = 0;
  /// What has been written, from where it is kept.
  [[nodiscard]] virtual SharedBytes read_back() const = 0;

  void append(std::string_view bytes) { write_at(size(), bytes); }
  void append(Stream& stream);
};

class MemorySink final : public ByteSink {
 public:
  [[nodiscard]] std::uint64_t size() const override { return bytes_->size(); }
  void write_at(std::uint64_t offset, std::string_view bytes) override;
  void truncate(std::uint64_t size) override;
  [[nodiscard]] SharedBytes read_back() const override;

  [[nodiscard]] std::string take() &&;

 private:
  std::shared_ptr<std::string> bytes_ = std::make_shared<std::string>();
};

}  // namespace octavo::container
