#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "content/location.hpp"

// The mapping document as it is written. Pointers refer into the document.
namespace octavo::renditions {

struct MappingLink {
  const xml::Element* element = nullptr;  ///< The `a`.
  std::string rendition;                  ///< Empty if it names no file.
  std::optional<Target> target;           ///< No value if it names no file.
};

/// A `ul`: one place, as each rendition has it.
struct MappingList {
  const xml::Element* element = nullptr;
  std::vector<MappingLink> links;

  /// The first link into the rendition with this package document, or null.
  [[nodiscard]] const MappingLink* link_to(std::string_view rendition) const;
};

/// The lists of the resource-map in the document at `path`.
std::vector<MappingList> read_mapping(const xml::Document& document, std::string_view path,
                                      const content::ResolveUrl& resolve);

struct Mapping {
  xml::Document document;
  std::vector<MappingList> lists;
};

/// Read forgivingly; empty if the book has none.
Mapping mapping_of(const Publication& book);

// These take the locator of the link's rendition, and throw Error if the link leads nowhere.

/// The file that it leads to, which is not read.
std::string file_of(const content::Locator& locator, const MappingLink& link);
content::Extent extent_of(content::Locator& locator, const MappingLink& link);

/// An entry that leads nowhere costs only itself: the one before it serves in its stead.
template <typename Follow>
void unless_broken(const Follow& follow) {
  try {
    follow();
  } catch (const Error& error) {
    if (error.code() != ErrorCode::not_found && error.code() != ErrorCode::invalid_argument) throw;
  }
}

}  // namespace octavo::renditions
