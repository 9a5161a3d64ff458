#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>
#include <utility>

#include "container/byte_sink.hpp"
#include "platform/pending_file.hpp"

namespace octavo::container {

/// Bytes on their way into a platform::PendingFile, which says what `close` and `commit` do.
class FileSink final : public ByteSink {
 public:
  using Sync = platform::PendingFile::Sync;

  explicit FileSink(std::filesystem::path target, Sync sync = Sync::yes)
      : file_(std::move(target), sync) {}

  [[nodiscard]] std::uint64_t size() const override { return file_.size(); }
  void write_at(std::uint64_t offset, std::string_view bytes) override {
    file_.write_at(offset, bytes);
  }
  void truncate(std::uint64_t size) override { file_.truncate(size); }
  [[nodiscard]] SharedBytes read_back() const override { return open_file(file_.path()); }

  void close() { file_.close(); }
  void commit() { file_.commit(); }

 private:
  platform::PendingFile file_;
};

}  // namespace octavo::container
