#include "publication/reading/book.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/navigation.hpp"
#include "syntax/href.hpp"

namespace octavo::reading {
namespace {

const std::string& chosen_package(const Archive& archive, std::string_view wanted) {
  const std::vector<std::string>& paths = archive.package_paths();
  const auto found = wanted.empty() ? paths.begin() : std::ranges::find(paths, wanted);
  if (found == paths.end()) {
    fail(ErrorCode::not_found, "the book has no rendition {}; it has {}", wanted,
         join(paths, ", "));
  }
  return *found;
}

/// Documents are parsed on demand, so a book with too much of them is refused before the first.
void require_parsable(const Inventory& inventory, const container::Container& container) {
  std::uint64_t size = 0;
  for (const Resource& resource : inventory.listed()) {
    const bool may_be_parsed = is_readable_type(resource.media_type) ||
                               contains(resource.media_type, "xml") ||
                               media_type::by_extension(resource.path) == media_type::xhtml;
    if (may_be_parsed) size += resource.size;
  }
  container.require_parsable(size);
}

}  // namespace

Book::Book(std::shared_ptr<const Archive> archive, std::string_view package_path)
    : archive_(std::move(archive)),
      package_(archive_->read_package(chosen_package(*archive_, package_path))),
      inventory_(*archive_, package_),
      spine_(read_spine(*archive_, package_, inventory_)) {
  require_parsable(inventory_, archive_->container());
}

const Navigation& Book::navigation() const {
  return navigation_.get([this] { return read_navigation(*this); });
}

std::optional<Target> Book::resolve(std::string_view base_path, std::string_view url) const {
  const Href href = resolve_href(base_path, url);
  // A file that the manifest lists and the book lacks is lost: its namesake elsewhere is another.
  if (inventory_.is_lost(href.path)) return std::nullopt;
  const auto found = archive_->links().find(base_path, url, package_.path);
  if (!found && !recovery::means_a_file(url))
    return Target{href.path, href.fragment.value_or(""), true};
  if (!found) return std::nullopt;
  if (!found->exact) archive_->note_link(base_path, url, found->entry->path);
  return Target{found->entry->path, found->fragment.value_or("")};
}

}  // namespace octavo::reading
