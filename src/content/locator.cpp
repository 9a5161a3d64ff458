#include "content/locator.hpp"

#include <utility>

#include "base/fail.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/book.hpp"

namespace octavo::content {

BookFiles forgiving_files(const Publication& book) {
  return {
      .resolve =
          [book](std::string_view base_path, std::string_view url) {
            const std::optional<Target> target = book.resolve(base_path, url);
            return target && !target->remote ? target : std::nullopt;
          },
      .parse =
          [book](std::string_view path) {
            if (!has_tree(book.at(path).media_type)) {
              fail(ErrorCode::not_found, "{} has no elements or text", path);
            }
            return reading::Book::of(book).archive().document(path);
          },
      .page_size = [book](std::string_view path) { return book.page_size(path); },
  };
}

Locator::Locator(const opf::Package& package, BookFiles files, const Limits& limits)
    : package_(package),
      files_(std::move(files)),
      limits_(limits),
      package_document_(package.document) {
  for (const opf::Itemref& itemref : package.spine.items) {
    const opf::Item* item = package.item_by_id(itemref.idref);
    if (item == nullptr) continue;
    if (const std::optional<Target> target = files_.resolve(package.path, item->href)) {
      paths_.emplace(itemref.element, target->path);
      itemrefs_.emplace(target->path, &itemref);
    }
  }
}

// The functions in `files_` keep the publication, and so its package, alive.
Locator::Locator(const Publication& publication)
    : Locator(reading::Book::of(publication).package(), forgiving_files(publication),
              reading::Book::of(publication).archive().container().limits()) {}

const IndexedDocument& Locator::document(std::string_view path) {
  if (const IndexedDocument* known = lookup(documents_, path)) return *known;
  if (const Error* failure = lookup(unreadable_, path)) throw *failure;
  try {
    return documents_.emplace(path, files_.parse(path)).first->second;
  } catch (const Error& error) {
    unreadable_.emplace(path, error);
    throw;
  }
}

const std::string* Locator::path_of(const xml::Element& itemref) const {
  return lookup(paths_, &itemref);
}

const opf::Itemref* Locator::itemref_of(std::string_view path) const {
  const auto* found = lookup(itemrefs_, path);
  return found != nullptr ? *found : nullptr;
}

bool has_tree(std::string_view type) {
  return type.ends_with("xml") || type == media_type::html || type == media_type::oeb_document;
}

}  // namespace octavo::content
