#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "octavo/publication.hpp"
#include "serve/page_layout.hpp"

namespace octavo::serve {

/// XHTML, SVG, or one of their forerunners: what is served as a document with the reader's script.
bool is_document_type(std::string_view media_type);
/// What browsers show in an img element, other than SVG.
bool is_bitmap_type(std::string_view media_type);

/// The spine of one rendition as a browser shows it, with fallbacks resolved.
class ShownSpine {
 public:
  explicit ShownSpine(Publication book);

  [[nodiscard]] const Publication& book() const { return book_; }
  [[nodiscard]] std::size_t size() const { return shown_.size(); }
  /// Throws Error if there is no such item.
  [[nodiscard]] const SpineItem& item(std::size_t index) const;
  /// The first resource in the item's fallback chain that can be shown, or else its own.
  [[nodiscard]] const Resource& resource(std::size_t index) const;
  [[nodiscard]] const PageLayout& layout(std::size_t index) const;
  /// The first item that is, or is shown as, the file at `path`.
  [[nodiscard]] std::optional<std::size_t> index_of(std::string_view path) const;

 private:
  [[nodiscard]] std::size_t checked(std::size_t index) const;

  Publication book_;
  std::vector<const Resource*> shown_;
  std::vector<PageLayout> layouts_;
  std::unordered_map<std::string_view, std::size_t> indices_;
};

}  // namespace octavo::serve
