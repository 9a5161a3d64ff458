#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "octavo/destination.hpp"
#include "octavo/publication.hpp"
#include "octavo/source.hpp"

namespace octavo {

/// A piece of metadata, which is written in the dialect of the book's version.
struct MetadataValue {
  /// A Dublin Core element such as "title" or "creator"; "series"; or any property, such as
  /// "schema:accessMode".
  std::string name;
  std::string value;
  /// By property: {"role", "trl"}, {"file-as", "Carroll, Lewis"}, {"identifier-type", "ISBN"}, and
  /// {"group-position", "2"} for a series. EPUB 2 has no others.
  std::map<std::string, std::string> refinements;
};

/// The changes are made in this order.
struct MetadataEdit {
  /// Prefixes to declare for the properties below, with the URLs of their vocabularies.
  std::map<std::string, std::string> prefixes;
  /// Those with this name and value, or with no value all of that name, with their refinements.
  /// The name "cover" stands for the book's claim to have one; the image stays.
  std::vector<MetadataValue> remove;
  /// The values with one name replace all that the book has under it. For "title", "identifier"
  /// and "date" they replace only the main title, the unique identifier and the date of
  /// publication.
  std::vector<MetadataValue> set;
  std::vector<MetadataValue> add;
  std::filesystem::path cover;  ///< An image file, or empty.
  std::string cover_bytes;      ///< The image itself, in place of `cover`.
};

/// Changes the metadata of one rendition, and nothing else in its package document but
/// dcterms:modified. What repeats it or depends on it follows: calibre's names, the keys of fonts,
/// the NCX, the cover page and META-INF. Throws Error, and writes nothing, if readers would not see
/// the edit, or if it would put a new error into the package document.
OCTAVO_API WriteResult edit_metadata(const std::filesystem::path& book, const MetadataEdit& edit,
                                     const Destination& destination,
                                     const OpenOptions& options = {});
OCTAVO_API WriteResult edit_metadata(const Source& book, const MetadataEdit& edit,
                                     const Destination& destination,
                                     const OpenOptions& options = {});

}  // namespace octavo
