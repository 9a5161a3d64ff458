#include "publication/reading/page_pictures.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_set>

#include "publication/element_meaning.hpp"
#include "publication/extensions.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/mend_xml.hpp"
#include "publication/text/extractor.hpp"
#include "syntax/css_urls.hpp"

namespace octavo::reading {
namespace {

/// The URLs by which an element shows an image.
std::vector<std::string> image_urls(const xml::Element& element) {
  const std::string_view name = element.name.local;
  if (name == "img") return {std::string(element.value("src"))};
  if (name == "object") return {std::string(element.value("data"))};
  if (name == "image") {
    return {std::string(element.attribute(xml::Ns::xlink, "href").value_or(element.value("href")))};
  }
  std::vector<std::string> urls;
  for (const auto& found :
       css::list_urls(name == "style" ? element.text : element.value("style"))) {
    urls.emplace_back(found.url);
  }
  return urls;
}

}  // namespace

bool is_picture(const Resource* resource) {
  return resource != nullptr && !resource->remote &&
         (media_type::is_image(resource->media_type) ||
          media_type::is_image(media_type::by_extension(resource->path)));
}

Extent extent_of(const Archive& archive, const Resource& image) {
  constexpr std::uint64_t least_side = 16;
  constexpr std::uint64_t most_elongation = 4;
  const container::Container& container = archive.container();
  media::ImageInfo info;
  try {
    info = media::read_image_info(*container.open(*container.find(image.path)));
  } catch (const Error&) {
    return Extent::picture;  // whoever reads the file will be told why
  }
  const std::uint64_t shorter = std::min(info.width, info.height);
  const std::uint64_t longer = std::max(info.width, info.height);
  if (shorter == 0) return Extent::picture;
  if (shorter == 1) return Extent::spacer;
  return shorter < least_side || longer > most_elongation * shorter ? Extent::ornament
                                                                    : Extent::picture;
}

PagePictures read_pictures(const Book& book, const xml::Element& root, std::string_view path) {
  PagePictures page{.text = text::line_of(root)};
  std::unordered_set<const Resource*> seen;
  for (const xml::Element* element : root.descendants()) {
    page.is_marked_as_cover |=
        has_epub_type(*element, "cover") || has_word(element->value("role"), "doc-cover");
    for (const std::string& url : image_urls(*element)) {
      const auto target = url.empty() ? std::nullopt : book.resolve(path, url);
      const Resource* shown = target ? book.inventory().find(target->path) : nullptr;
      if (is_picture(shown) && seen.insert(shown).second &&
          extent_of(book.archive(), *shown) != Extent::spacer) {
        page.pictures.push_back(shown);
      }
    }
  }
  return page;
}

PagePictures read_pictures_quietly(const Book& book, const Resource& page) {
  const container::Container& container = book.archive().container();
  try {
    recovery::Log unheard;
    const xml::Document document =
        recovery::mend_xml(container.read(page.path), page.path, container.limits(), unheard);
    return read_pictures(book, document.root(), page.path);
  } catch (const Error&) {
    return {};  // whoever reads the page will be told why
  }
}

}  // namespace octavo::reading
