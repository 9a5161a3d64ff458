#include "serve/watched_book.hpp"

#include <utility>

#include "base/digest.hpp"
#include "base/fail.hpp"
#include "platform/paths.hpp"

namespace octavo::serve {
namespace {

namespace fs = std::filesystem;

std::string id_for(const fs::path& path, const Publication& book) {
  constexpr std::size_t digits = 20;
  const std::string identity =
      platform::real_path(path).value_or(path).string() + '\n' + book.metadata().identifier;
  return to_hex(digest_of(DigestMethod::sha256, identity)).substr(0, digits);
}

/// Hidden files are left out: an editor's swap file or a .git folder changes while the book does
/// not.
std::string book_stamp(const fs::path& path) {
  std::size_t sum = platform::file_stamp(path);
  const auto add = [&](const platform::FolderEntry& entry) {
    const bool hidden = entry.path.filename().string().starts_with('.');
    if (!hidden) sum += platform::file_stamp(entry.path);
    return !hidden;
  };
  try {
    if (platform::is_folder(path)) platform::walk(path, add);
  } catch (const Error&) {
    ++sum;  // Files come and go during a save; the next look will see the outcome.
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
