#include "container/byte_source.hpp"

#include <cerrno>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/fail.hpp"

namespace octavo::container {
namespace {

class FileSource final : public ByteSource {
 public:
  // O_NONBLOCK keeps a named pipe from holding us up before we can see what it is.
  explicit FileSource(const std::filesystem::path& path)
      : name_(path.string()), descriptor_(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
    if (descriptor_ < 0) fail_to_read(std::generic_category().message(errno));
    struct stat status{};
    if (::fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode)) {
      ::close(descriptor_);
      fail_to_read("it is not a regular file");
    }
    size_ = static_cast<std::uint64_t>(status.st_size);
  }

  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override { ::close(descriptor_); }

  [[nodiscard]] std::uint64_t size() const override { return size_; }

 private:
  void copy(std::uint64_t offset, std::span<char> buffer) const override {
    while (!buffer.empty()) {
      const auto got =
          ::pread(descriptor_, buffer.data(), buffer.size(), static_cast<off_t>(offset));
      if (got < 0 && errno == EINTR) continue;
      if (got < 0) fail_to_read(std::generic_category().message(errno));
      if (got == 0) fail_to_read("it shrank while it was being read");
      offset += static_cast<std::uint64_t>(got);
      buffer = buffer.subspan(static_cast<std::size_t>(got));
    }
  }

  [[noreturn]] void fail_to_read(std::string_view reason) const {
    fail(ErrorCode::io, "cannot read {}: {}", name_, reason);
  }

  std::string name_;
  int descriptor_;
  std::uint64_t size_ = 0;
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
