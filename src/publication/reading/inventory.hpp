#pragma once

#include <cstddef>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/lazy.hpp"
#include "base/string_map.hpp"
#include "octavo/resource.hpp"
#include "publication/package.hpp"
#include "publication/prefix_map.hpp"
#include "publication/reading/archive.hpp"

namespace octavo::reading {

bool has_property(const Resource& resource, std::string_view property);
/// XHTML or HTML, by any of their media types.
bool is_html(const Resource& resource);
/// That, or SVG or DTBook: a document with text for the reader.
bool is_readable_type(std::string_view type);

/// The manifest, matched with the files that are really there.
class Inventory {
 public:
  /// Both have to outlive it.
  Inventory(const Archive& archive, const opf::Package& package);

  [[nodiscard]] const std::vector<Resource>& listed() const { return listed_; }
  /// Any file of the container, or a remote resource of the manifest; or null.
  [[nodiscard]] const Resource* find(std::string_view path) const;
  /// What a manifest item stands for; null if that is not in the book, or if `item` is null.
  [[nodiscard]] const Resource* of(const opf::Item* item) const;
  /// Whether the manifest lists this path, and no file answers to it.
  [[nodiscard]] bool is_lost(std::string_view path) const { return lost_.contains(path); }

 private:
  [[nodiscard]] const container::Entry* entry_of(const opf::Item& item) const;
  [[nodiscard]] std::string media_type_of(const opf::Item& item,
                                          const container::Entry* entry) const;
  void add(const opf::Item& item);
  void link_items();

  const Archive& archive_;
  const opf::Package& package_;
  opf::PrefixMap prefixes_;
  std::vector<Resource> listed_;
  StringMap<std::size_t> by_path_;
  std::unordered_map<const opf::Item*, std::size_t> by_item_;
  StringSet lost_;
  Lazy<StringMap<Resource>> unlisted_;
};

}  // namespace octavo::reading
