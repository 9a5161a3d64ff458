#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/destination.hpp"
#include "octavo/error.hpp"
#include "octavo/export.hpp"
#include "octavo/limits.hpp"
#include "octavo/source.hpp"

// Making a multiple-rendition publication, and taking one apart.
namespace octavo {

/// Overrides what would be inferred for an attribute of a rootfile.
struct RenditionSetting {
  std::size_t rendition = 1;  ///< Its position in the merged book, from 1.
  std::string name;           ///< "label", "language", "layout", "media" or "accessMode".
  std::string value;          ///< Empty to leave the attribute out.
};

struct MergeOptions {
  std::vector<RenditionSetting> settings;
  Limits limits;
};

/// Makes one book with all the renditions of `books`, the first as its default, and a mapping
/// between them. EPUB 2 is upgraded; of EPUB 3, only links in package documents and the keys of
/// obfuscated fonts may change. Throws Error.
OCTAVO_API WriteResult merge_renditions(const std::vector<std::filesystem::path>& books,
                                        const Destination& destination,
                                        const MergeOptions& options = {});
OCTAVO_API WriteResult merge_renditions(std::span<const Source> books,
                                        const Destination& destination,
                                        const MergeOptions& options = {});

/// Makes a book of one rendition, with only the files that it uses. Throws Error.
OCTAVO_API WriteResult extract_rendition(const std::filesystem::path& book,
                                         std::string_view package_path,
                                         const Destination& destination, const Limits& limits = {});
OCTAVO_API WriteResult extract_rendition(const Source& book, std::string_view package_path,
                                         const Destination& destination, const Limits& limits = {});

}  // namespace octavo
