#pragma once

#include <optional>
#include <string_view>

#include "base/string_map.hpp"
#include "octavo/publication.hpp"

namespace octavo::serve {

/// How an item of the spine gets its size on the screen.
struct PageLayout {
  bool fixed = false;            ///< It is scaled as a whole.
  std::optional<PageSize> size;  ///< A fixed page without one has that of the window.
  bool lone_picture = false;     ///< The size is that of the document's one picture.
};

/// Works out layouts, reading each file once.
class PageLayouts {
 public:
  /// `book` has to outlive it.
  explicit PageLayouts(const Publication& book);

  /// `shown` is the item's resource, or its fallback. A fixed page that states no size takes that
  /// of rendition:viewport, or of its one picture, or else reflows, since it would be clipped.
  PageLayout of(const SpineItem& item, const Resource& shown);

 private:
  /// What a file says of itself.
  struct Stated {
    std::optional<PageSize> size;
    std::optional<PageSize> picture_size;
    bool can_reflow = false;
  };

  const Stated& stated_by(const Resource& resource);
  [[nodiscard]] Stated read(const Resource& resource) const;

  const Publication& book_;
  StringMap<PageSize> viewports_;  ///< By the id of an itemref; the book's is under "".
  StringMap<Stated> stated_;
};

}  // namespace octavo::serve
