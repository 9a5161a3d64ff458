#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/lazy.hpp"
#include "octavo/publication.hpp"
#include "publication/package.hpp"
#include "publication/reading/archive.hpp"
#include "publication/reading/inventory.hpp"
#include "publication/reading/spine.hpp"

namespace octavo::reading {

/// What is behind a Publication, for the layers of the library that build on it.
class Book {
 public:
  static const Book& of(const Publication& publication) { return *publication.book_; }
  static Publication publish(std::shared_ptr<const Book> book) {
    return Publication(std::move(book));
  }

  /// An empty `package_path` is the default rendition. Throws an Error that lists the renditions.
  Book(std::shared_ptr<const Archive> archive, std::string_view package_path);

  /// The container, container.xml, the log of recoveries, and the forgiving parse of any document.
  [[nodiscard]] const Archive& archive() const { return *archive_; }
  /// As it is written, once it is well-formed.
  [[nodiscard]] const opf::Package& package() const { return package_; }
  [[nodiscard]] const Inventory& inventory() const { return inventory_; }
  [[nodiscard]] const Spine& spine() const { return spine_; }

  [[nodiscard]] const Navigation& navigation() const;

  /// See Publication::resolve. A URL that had to be mended is logged.
  [[nodiscard]] std::optional<Target> resolve(std::string_view base_path,
                                              std::string_view url) const;

 private:
  friend class octavo::Publication;

  std::shared_ptr<const Archive> archive_;
  opf::Package package_;
  Inventory inventory_;
  Spine spine_;
  Lazy<Metadata> metadata_;
  Lazy<std::vector<Collection>> collections_;
  Lazy<std::vector<MediaHandler>> bindings_;
  Lazy<Navigation> navigation_;
  Lazy<const Resource*> cover_;
};

}  // namespace octavo::reading
