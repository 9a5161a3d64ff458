#include "serve/watched_book.hpp"

#include <array>
#include <cstdint>
#include <functional>
#include <system_error>
#include <utility>

#include <sha2.h>
#include <sys/stat.h>

#include "base/fail.hpp"

namespace octavo::serve {
namespace {

namespace fs = std::filesystem;

std::string id_for(const fs::path& path, const Publication& book) {
  constexpr std::size_t digits = 20;
  const std::string identity =
      fs::weakly_canonical(path).string() + '\n' + book.metadata().identifier;
  std::array<char, SHA256_DIGEST_STRING_LENGTH> hex{};
  SHA256Data(reinterpret_cast<const std::uint8_t*>(identity.data()), identity.size(), hex.data());
  return {hex.data(), digits};
}

std::size_t file_stamp(const fs::path& path) {
  struct stat status{};
  if (stat(path.c_str(), &status) != 0 || S_ISDIR(status.st_mode)) return 0;
  return std::hash<std::string>()(fmt::format("{} {} {} {}.{}", path.string(), status.st_ino,
                                              status.st_size, status.st_ctim.tv_sec,
                                              status.st_ctim.tv_nsec));
}

/// Hidden files are left out: an editor's swap file or a .git folder changes while the book does
/// not.
std::string book_stamp(const fs::path& path) {
  std::size_t sum = file_stamp(path);
  std::error_code error;  // Files come and go during a save; the next look will see the outcome.
  for (fs::recursive_directory_iterator entry(path, error), end; !error && entry != end;
       entry.increment(error)) {
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else {
      sum += file_stamp(entry->path());
    }
  }
  return fmt::format("{:x}", sum);
}

}  // namespace

WatchedBook::WatchedBook(fs::path path, const Limits& limits)
    : path_(std::move(path)), limits_(limits) {
  id_ = id_for(path_, opened());
}

std::string WatchedBook::revision() {
  const std::scoped_lock lock(mutex_);
  if (std::string now = book_stamp(path_); now != revision_) {
    revision_ = std::move(now);
    publication_.reset();
    renditions_.clear();
  }
  return revision_;
}

Publication WatchedBook::publication() {
  const std::scoped_lock lock(mutex_);
  return opened();
}

const Publication& WatchedBook::opened() {
  if (!publication_) publication_ = Publication::open(path_, {.limits = limits_});
  return *publication_;
}

std::shared_ptr<const ShownSpine> WatchedBook::rendition(std::size_t index) {
  const std::scoped_lock lock(mutex_);
  const Publication& book = opened();
  if (index >= book.package_paths().size()) {
    fail(ErrorCode::not_found, "the book has no rendition {}", index);
  }
  auto& spine = renditions_[index];
  if (!spine) spine = std::make_shared<ShownSpine>(book.rendition(book.package_paths()[index]));
  return spine;
}

}  // namespace octavo::serve
