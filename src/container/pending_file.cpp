#include "container/pending_file.hpp"

#include <algorithm>
#include <cerrno>
#include <random>
#include <string>
#include <system_error>
#include <tuple>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/fail.hpp"

namespace octavo::container {
namespace {

constexpr mode_t new_file_mode = 0666;  // less the umask

std::filesystem::path folder_around(const std::filesystem::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

/// -1 where the system has no such files, or no way to name one later.
int open_unnamed([[maybe_unused]] const std::filesystem::path& folder) {
#ifdef O_TMPFILE
  if (::access("/proc/self/fd", X_OK) == 0) {
    return ::open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, new_file_mode);
  }
#endif
  return -1;
}

// Without this a power cut could undo the rename. Not every file system can do it.
void sync_folder(const std::filesystem::path& folder) {
  const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return;
  ::fsync(descriptor);
  ::close(descriptor);
}

}  // namespace

std::filesystem::path temporary_name_beside(const std::filesystem::path& target) {
  std::random_device random;
  return folder_around(target) / fmt::format(".octavo-{:08x}{:08x}", random(), random());
}

PendingFile::PendingFile(std::filesystem::path target, Sync sync)
    : target_(std::move(target)), sync_(sync), descriptor_(open_unnamed(folder_around(target_))) {
  if (descriptor_ >= 0) return;
  name_ = temporary_name_beside(target_);
  descriptor_ = ::open(name_.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, new_file_mode);
  require(descriptor_ >= 0);
}

PendingFile::~PendingFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!name_.empty()) ::unlink(name_.c_str());
}

void PendingFile::write_at(std::uint64_t offset, std::string_view bytes) {
  size_ = std::max(size_, offset + bytes.size());
  while (!bytes.empty()) {
    const auto written =
        ::pwrite(descriptor_, bytes.data(), bytes.size(), static_cast<off_t>(offset));
    if (written < 0 && errno == EINTR) continue;
    require(written > 0);
    offset += static_cast<std::uint64_t>(written);
    bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void PendingFile::truncate(std::uint64_t size) {
  require(::ftruncate(descriptor_, static_cast<off_t>(size)) == 0);
  size_ = size;
}

SharedBytes PendingFile::read_back() const {
  return open_file(name_.empty() ? descriptor_path() : name_);
}

void PendingFile::close() {
  struct stat replaced{};
  if (::stat(target_.c_str(), &replaced) == 0) {
    std::ignore = ::fchown(descriptor_, replaced.st_uid, replaced.st_gid);
    require(::fchmod(descriptor_, replaced.st_mode & 0777) == 0);
  }
  require(sync_ == Sync::no || ::fsync(descriptor_) == 0);
  if (name_.empty()) {
    std::filesystem::path name = temporary_name_beside(target_);
    require(::linkat(AT_FDCWD, descriptor_path().c_str(), AT_FDCWD, name.c_str(),
                     AT_SYMLINK_FOLLOW) == 0);
    name_ = std::move(name);
  }
  require(::close(std::exchange(descriptor_, -1)) == 0);
}

void PendingFile::commit() {
  if (descriptor_ >= 0) close();
  require(::rename(name_.c_str(), target_.c_str()) == 0);
  name_.clear();
  if (sync_ == Sync::yes) sync_folder(folder_around(target_));
}

std::filesystem::path PendingFile::descriptor_path() const {
  return fmt::format("/proc/self/fd/{}", descriptor_);
}

void PendingFile::require(bool success) const {
  if (success) return;
  const std::string reason = std::generic_category().message(errno);
  fail(ErrorCode::io, "cannot write {}: {}", target_.string(), reason);
}

}  // namespace octavo::container
