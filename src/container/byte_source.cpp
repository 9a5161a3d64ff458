#include "container/byte_source.hpp"

#include <utility>

#include "base/fail.hpp"
#include "platform/files.hpp"

namespace octavo::container {
namespace {

class FileSource final : public ByteSource {
 public:
  explicit FileSource(const std::filesystem::path& path) : file_(path) {}

  [[nodiscard]] std::uint64_t size() const override { return file_.size(); }

 private:
  void copy(std::uint64_t offset, std::span<char> buffer) const override {
    file_.read_at(offset, buffer);
  }

  platform::RegularFile file_;
};

class MemorySource final : public ByteSource {
 public:
  explicit MemorySource(std::shared_ptr<const std::string> bytes) : bytes_(std::move(bytes)) {}

  [[nodiscard]] std::uint64_t size() const override { return bytes_->size(); }

 private:
  void copy(std::uint64_t offset, std::span<char> buffer) const override {
    bytes_->copy(buffer.data(), buffer.size(), offset);
  }

  std::shared_ptr<const std::string> bytes_;
};

}  // namespace

void ByteSource::require(std::uint64_t offset, std::uint64_t count) const {
  if (offset > size() || count > size() - offset) {
    fail(ErrorCode::damaged, "the file ends before the data that it announces");
  }
}

void ByteSource::read_into(std::uint64_t offset, std::span<char> buffer) const {
  require(offset, buffer.size());
  copy(offset, buffer);
}

std::string ByteSource::read(std::uint64_t offset, std::uint64_t count) const {
  require(offset, count);
  std::string bytes(count, '\0');
  copy(offset, bytes);
  return bytes;
}

SharedBytes open_file(const std::filesystem::path& path) {
  return std::make_shared<FileSource>(path);
}

SharedBytes hold_bytes(std::string bytes) {
  return share_bytes(std::make_shared<const std::string>(std::move(bytes)));
}

SharedBytes share_bytes(std::shared_ptr<const std::string> bytes) {
  return std::make_shared<MemorySource>(std::move(bytes));
}

}  // namespace octavo::container
