#include "platform/files.hpp"

#include <cerrno>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/failure.hpp"

namespace octavo::platform {

// O_NONBLOCK keeps a named pipe from holding us up before we can see what it is.
RegularFile::RegularFile(const std::filesystem::path& path)
    : name_(path.string()), descriptor_(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
  if (descriptor_ < 0) fail_to("read", name_);
  struct stat status{};
  if (::fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode)) {
    ::close(descriptor_);
    fail(ErrorCode::io, "cannot read {}: it is not a regular file", name_);
  }
  size_ = static_cast<std::uint64_t>(status.st_size);
}

RegularFile::~RegularFile() { ::close(descriptor_); }

void RegularFile::read_at(std::uint64_t offset, std::span<char> buffer) const {
  while (!buffer.empty()) {
    const auto got = ::pread(descriptor_, buffer.data(), buffer.size(), static_cast<off_t>(offset));
    if (got < 0 && errno == EINTR) continue;
    if (got < 0) fail_to("read", name_);
    if (got == 0) fail(ErrorCode::io, "cannot read {}: it shrank while it was being read", name_);
    offset += static_cast<std::uint64_t>(got);
    buffer = buffer.subspan(static_cast<std::size_t>(got));
  }
}

SequentialFile::SequentialFile(const std::filesystem::path& path)
    : name_(path.string()), file_(std::fopen(path.c_str(), "rb"), std::fclose) {
  if (!file_) fail_to("read", name_);
}

SequentialFile::SequentialFile(std::string name, Handle file)
    : name_(std::move(name)), file_(std::move(file)) {}

SequentialFile SequentialFile::standard_input() {
  return {"the standard input", Handle(stdin, [](std::FILE* /*stays_open*/) { return 0; })};
}

std::optional<char> SequentialFile::next() {
  const int byte = std::getc(file_.get());
  if (byte != EOF) return static_cast<char>(byte);
  if (std::ferror(file_.get()) != 0) fail_to("read", name_);
  return std::nullopt;
}

std::string SequentialFile::take(std::size_t count) {
  std::string bytes;
  for (std::optional<char> byte; bytes.size() < count && (byte = next());) bytes += *byte;
  return bytes;
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
  const std::string name = path.string();
  std::FILE* file = std::fopen(path.c_str(), "wb");
  if (file == nullptr) fail_to("write", name);
  const bool written = bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file) == 1;
  if (std::fclose(file) != 0 || !written) fail_to("write", name);
}

}  // namespace octavo::platform
