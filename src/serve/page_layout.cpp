#include "serve/page_layout.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/book.hpp"
#include "publication/rendering.hpp"
#include "publication/vocabularies.hpp"
#include "syntax/viewport.hpp"
#include "xml/tree.hpp"

namespace octavo::serve {
namespace {

using xml::Ns;

std::optional<PageSize> size_in_viewport(std::string_view content) {
  const Viewport viewport = parse_viewport(content);
  const PageSize size{viewport.pixels("width").value_or(0), viewport.pixels("height").value_or(0)};
  const bool is_usable = std::min(size.width, size.height) > 0;
  return is_usable && std::isfinite(size.width + size.height) ? std::optional(size) : std::nullopt;
}

/// A page may be as high as the device (EPUB 3.3 §F.2). A width alone is a web page's habit.
bool asks_for_the_window(const xml::Element& root) {
  return std::ranges::any_of(root.descendants_named(Ns::xhtml, "meta"), [](const auto* meta) {
    return meta->value("name") == "viewport" && contains(meta->value("content"), "device-height");
  });
}

/// The URL of the picture in a body that has just one, and no text.
std::optional<std::string_view> lone_picture_url(const xml::Element& root) {
  const xml::Element* body = root.child(Ns::xhtml, "body");
  if (body == nullptr || !is_blank(body->all_text())) return std::nullopt;
  std::vector<std::string_view> urls;
  for (const xml::Element* element : body->descendants()) {
    if (element->is(Ns::xhtml, "img")) urls.push_back(element->value("src"));
    if (element->is(Ns::svg, "image")) {
      urls.push_back(element->attribute("href").value_or(element->value(Ns::xlink, "href")));
    }
  }
  return urls.size() == 1 ? std::optional(urls.front()) : std::nullopt;
}

/// A picture scales by itself, and a browser draws nothing in a frame that is very large.
std::optional<PageSize> frame_for_picture(std::optional<PageSize> size) {
  constexpr double longest_side = 4096;
  if (!size) return std::nullopt;
  const double excess = std::max(1.0, std::max(size->width, size->height) / longest_side);
  return PageSize{size->width / excess, size->height / excess};
}

}  // namespace

// EPUB Publications 3.0.1 §4.4.2.6.
PageLayouts::PageLayouts(const Publication& book) : book_(book) {
  const std::string property = std::string(vocabulary::rendition) + "viewport";
  for (const Statement& statement : book.metadata().statements) {
    if (statement.property != property) continue;
    if (const auto size = size_in_viewport(statement.value)) {
      viewports_.emplace(statement.refines, *size);
    }
  }
}

PageLayout PageLayouts::of(const SpineItem& item, const Resource& shown) {
  if (!opf::is_fixed(item, shown.media_type)) return {};
  const Stated& stated = stated_by(shown);
  if (stated.size || item.presentation.layout == Layout::reflowable) {
    return {.fixed = true, .size = stated.size};
  }

  const PageSize* viewport = lookup(viewports_, item.id);
  if (viewport == nullptr) viewport = lookup(viewports_, "");
  if (viewport != nullptr) return {.fixed = true, .size = *viewport};
  if (stated.picture_size)
    return {.fixed = true, .size = stated.picture_size, .lone_picture = true};
  return {.fixed = !stated.can_reflow};
}

const PageLayouts::Stated& PageLayouts::stated_by(const Resource& resource) {
  const auto [known, is_new] = stated_.try_emplace(resource.path);
  try {
    if (is_new) known->second = read(resource);
  } catch (const Error&) {
    known->second = {};  // The reader is told why when the page is opened.
  }
  return known->second;
}

PageLayouts::Stated PageLayouts::read(const Resource& resource) const {
  const auto size = book_.page_size(resource.path);
  if (media_type::is_image(resource.media_type)) return {.size = frame_for_picture(size)};
  if (size) return {.size = size};

  const xml::Document document = reading::Book::of(book_).archive().document(resource.path);
  if (asks_for_the_window(document.root())) return {};
  const auto url = lone_picture_url(document.root());
  const auto picture = url ? book_.resolve(resource.path, *url) : std::nullopt;
  if (!picture || picture->remote) return {.can_reflow = true};
  return {.picture_size = frame_for_picture(book_.page_size(picture->path)), .can_reflow = true};
}

}  // namespace octavo::serve
