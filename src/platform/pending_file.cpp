#include "platform/pending_file.hpp"

#include <algorithm>
#include <cerrno>
#include <random>
#include <string>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <unistd.h>

#include "platform/access.hpp"
#include "platform/failure.hpp"

namespace octavo::platform {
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

/// A hidden name that nobody can foresee.
std::filesystem::path temporary_name_beside(const std::filesystem::path& target) {
  std::random_device random;
  return folder_around(target) / fmt::format(".octavo-{:08x}{:08x}", random(), random());
}

}  // namespace

PendingFile::PendingFile(std::filesystem::path target, Sync sync)
    : target_(std::move(target)), sync_(sync), descriptor_(open_unnamed(folder_around(target_))) {
  if (descriptor_ >= 0) return;
  delay_.emplace();
  name_ = temporary_name_beside(target_);
  descriptor_ = ::open(name_.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, new_file_mode);
  require(descriptor_ >= 0);
}

PendingFile::~PendingFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!name_.empty()) ::unlink(name_.c_str());
}

void PendingFile::write_at(std::uint64_t offset, std::string_view bytes) {
  stop_if_interrupted();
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

std::filesystem::path PendingFile::path() const {
  if (!name_.empty()) return name_;
  return fmt::format("/proc/self/fd/{}", descriptor_);
}

void PendingFile::close() {
  stop_if_interrupted();
  require(copy_access(target_, descriptor_));
  require(sync_ == Sync::no || ::fsync(descriptor_) == 0);
  if (name_.empty()) {
    delay_.emplace();
    std::filesystem::path name = temporary_name_beside(target_);
    require(::linkat(AT_FDCWD, path().c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0);
    name_ = std::move(name);
  }
  require(::close(std::exchange(descriptor_, -1)) == 0);
}

void PendingFile::commit() {
  if (descriptor_ >= 0) close();
  require(::rename(name_.c_str(), target_.c_str()) == 0);
  name_.clear();
  delay_.reset();
  if (sync_ == Sync::yes) sync_folder(folder_around(target_));
}

void PendingFile::require(bool success) const {
  if (success) return;
  const std::error_code error = last_error();
  fail_to("write", target_.string(), error);
}

PendingFolder::PendingFolder(const std::filesystem::path& target)
    : target_(target.has_filename() ? target : target.parent_path()),
      name_(temporary_name_beside(target_)) {
  std::error_code error;
  std::filesystem::create_directories(name_, error);
  if (error) fail_to("write", target_.string(), error);
}

PendingFolder::~PendingFolder() {
  std::error_code less_urgent;
  if (!name_.empty()) std::filesystem::remove_all(name_, less_urgent);
}

void PendingFolder::commit() {
  std::error_code error;
  std::filesystem::rename(name_, target_, error);
  if (error) fail_to("write", target_.string(), error);
  name_.clear();
}

}  // namespace octavo::platform
