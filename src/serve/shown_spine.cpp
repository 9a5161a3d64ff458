#include "serve/shown_spine.hpp"

#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "publication/media_types.hpp"

namespace octavo::serve {

bool is_document_type(std::string_view media_type) {
  using namespace octavo::media_type;
  return is_one_of(media_type, {xhtml, svg, html, dtbook, oeb_document});
}

bool is_bitmap_type(std::string_view media_type) {
  return is_one_of(media_type,
                   {"image/gif", "image/jpeg", "image/png", "image/webp", "image/avif"});
}

ShownSpine::ShownSpine(Publication book) : book_(std::move(book)) {
  const auto can_be_shown = [](std::string_view type) {
    return is_document_type(type) || is_bitmap_type(type);
  };
  PageLayouts layouts(book_);
  for (const SpineItem& item : book_.spine()) {
    const Resource* fallback = book_.fallback(item.path, can_be_shown);
    const Resource& shown = fallback != nullptr ? *fallback : book_.at(item.path);
    indices_.emplace(item.path, shown_.size());
    indices_.emplace(shown.path, shown_.size());
    shown_.push_back(&shown);
    layouts_.push_back(layouts.of(item, shown));
  }
  // Links to a picture in the spine tend to name the document that it falls back on.
  for (std::size_t index = 0; index < size(); ++index) {
    if (const Resource* document = book_.fallback(shown_[index]->path, is_document_type)) {
      indices_.emplace(document->path, index);
    }
  }
}

std::size_t ShownSpine::checked(std::size_t index) const {
  if (index >= size()) fail(ErrorCode::not_found, "the spine has no item {}", index);
  return index;
}

const SpineItem& ShownSpine::item(std::size_t index) const { return book_.spine()[checked(index)]; }

const Resource& ShownSpine::resource(std::size_t index) const { return *shown_[checked(index)]; }

const PageLayout& ShownSpine::layout(std::size_t index) const { return layouts_[checked(index)]; }

std::optional<std::size_t> ShownSpine::index_of(std::string_view path) const {
  const auto found = indices_.find(path);
  if (found == indices_.end()) return std::nullopt;
  return found->second;
}

}  // namespace octavo::serve
