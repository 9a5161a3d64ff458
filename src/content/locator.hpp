#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "base/string_map.hpp"
#include "content/indexed_document.hpp"
#include "octavo/limits.hpp"
#include "octavo/publication.hpp"
#include "publication/package.hpp"

namespace octavo::content {

/// The file that `url` means in the document at `base_path`, if the book has it.
using ResolveUrl =
    std::function<std::optional<Target>(std::string_view base_path, std::string_view url)>;

/// How a Locator gets at a book: the reader forgives faults, and the checker does not.
struct BookFiles {
  ResolveUrl resolve;
  /// Throws Error, with ErrorCode::not_found for a file that is no XML.
  std::function<xml::Document(std::string_view path)> parse;
  std::function<std::optional<PageSize>(std::string_view path)> page_size;
};

BookFiles forgiving_files(const Publication& book);

/// What is needed to find places in one rendition. It parses a document when a place in it is first
/// asked for, and keeps it. For one thread at a time.
class Locator {
 public:
  /// `package` has to outlive it.
  Locator(const opf::Package& package, BookFiles files, const Limits& limits);
  explicit Locator(const Publication& publication);

  [[nodiscard]] const opf::Package& package() const { return package_; }
  [[nodiscard]] const BookFiles& files() const { return files_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }

  [[nodiscard]] const IndexedDocument& package_document() const { return package_document_; }
  /// Throws Error.
  const IndexedDocument& document(std::string_view path);

  /// The path of the file for an itemref element; null for another element, or for a lost file.
  [[nodiscard]] const std::string* path_of(const xml::Element& itemref) const;
  /// The first itemref for the file at `path`, or null.
  [[nodiscard]] const opf::Itemref* itemref_of(std::string_view path) const;

 private:
  const opf::Package& package_;
  BookFiles files_;
  Limits limits_;
  IndexedDocument package_document_;
  std::unordered_map<const xml::Element*, std::string> paths_;
  StringMap<const opf::Itemref*> itemrefs_;
  StringMap<IndexedDocument> documents_;
  StringMap<Error> unreadable_;
};

/// Whether files of this media type have elements and text to point at.
bool has_tree(std::string_view media_type);

}  // namespace octavo::content
