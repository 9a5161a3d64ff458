#pragma once

#include <string>
#include <string_view>

#include "base/string_map.hpp"
#include "publication/image.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {

/// Writes the pages that repairs add to a book, in its version of EPUB, its language and its
/// layout.
class PageWriter {
 public:
  explicit PageWriter(PackageEditor& editor);

  struct Written {
    std::string path;
    std::string id;  ///< Of its item.
  };

  [[nodiscard]] std::string blank_page(std::string_view path) const;
  /// A listed page that shows the image, plays the sound or film, or else names the file. Asking
  /// again, even in a later repair, gives the same page.
  Written page_for(const opf::Item& item);

 private:
  [[nodiscard]] std::string page(std::string_view title, std::string_view body,
                                 const media::ImageInfo& size = {}) const;
  [[nodiscard]] std::string markup_for(const opf::Item& item) const;

  PackageEditor& editor_;
  std::string language_;
  bool has_fixed_pages_;
  StringMap<Written> pages_;
};

}  // namespace octavo::repair
