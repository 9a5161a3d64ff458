#pragma once

#include <string_view>

#include "octavo/resource.hpp"
#include "publication/package.hpp"
#include "publication/prefix_map.hpp"

namespace octavo::opf {

/// How a package document asks for its pages to be shown (EPUB 3.3 §8).
class Rendering {
 public:
  /// `package` has to outlive it.
  explicit Rendering(const Package& package, PrefixMap::Slips slips = PrefixMap::Slips::forgiven);

  /// The value of a setting such as "layout", valid or not; empty if there is none.
  [[nodiscard]] std::string_view stated(std::string_view setting) const;
  /// The same for the override of an itemref. Of two that conflict, the first counts.
  [[nodiscard]] std::string_view stated(std::string_view setting, const Itemref& itemref) const;

  /// Whether an itemref has this property of the rendering vocabulary, such as "layout-reflowable".
  [[nodiscard]] bool has(const Itemref& itemref, std::string_view term) const;

  /// What holds for the items that do not override it.
  [[nodiscard]] Presentation of_book() const;
  /// That of an item, in a book whose own is `book`.
  [[nodiscard]] Layout layout_of(const Itemref& itemref, Layout book) const;
  /// Changes `item`, which has the presentation of the book, as its itemref asks.
  void apply_overrides(const Itemref& itemref, SpineItem& item) const;

 private:
  const Package* package_;
  PrefixMap prefixes_;
};

/// Whether an item is scaled as a whole, as a fixed-layout page or a picture is.
bool is_fixed(const SpineItem& item, std::string_view media_type);

}  // namespace octavo::opf
