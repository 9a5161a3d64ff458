#include "publication/reading/cover.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_set>

#include "publication/reading/page_pictures.hpp"
#include "syntax/path.hpp"

namespace octavo::reading {
namespace {

using Candidates = std::unordered_set<const Resource*>;

const Resource* only_one_of(Candidates candidates) {
  candidates.erase(nullptr);
  return candidates.size() == 1 ? *candidates.begin() : nullptr;
}

bool is_cover_word(std::string_view text) {
  std::string letters = to_lower(text);
  std::erase_if(letters, [](char c) { return !is_alnum(c); });
  return is_one_of(letters, {"cover", "coverimage", "coverimg", "frontcover", "bookcover"});
}

class CoverFinder {
 public:
  explicit CoverFinder(const Book& book) : book_(book), package_(book.package()) {}

  const Resource* find() {
    if (const Resource* cover = by_property()) return cover;
    if (const Resource* cover = by_meta()) return cover;
    if (const Resource* cover = noted(by_guide(), "only the guide or a link points to it"))
      return cover;
    if (const Resource* cover = noted(by_landmark(), "only a landmark points to it")) return cover;
    if (const Resource* cover =
            noted(by_name(), "none is rightly declared, but only it is named as one"))
      return cover;
    return noted(by_first_page(), "none is declared, but the first page shows only it");
  }

 private:
  const Resource* by_property() {
    for (const Resource& resource : book_.inventory().listed()) {
      if (has_property(resource, "cover-image") && is_picture(&resource)) return &resource;
    }
    return noted(shown_by(book_.inventory().of(package_.first_item_with("cover-image"))),
                 "the cover-image property is on the page that shows it");
  }

  const Resource* by_meta() {
    for (const opf::Meta& meta : package_.metadata.entries) {
      const bool swapped = meta.kind == opf::Meta::Kind::legacy && meta.value == "cover" &&
                           is_picture(book_.inventory().of(package_.item_by_id(meta.name)));
      if (swapped && !is_cover_word(meta.name))
        return noted(named_by(meta.name), "its meta element has name and content swapped");
      if (meta.kind == opf::Meta::Kind::dublin_core || !is_cover_word(meta.name)) continue;
      const Resource* item = book_.inventory().of(package_.item_by_id(meta.value));
      if (meta.kind == opf::Meta::Kind::legacy && is_picture(item)) return item;
      for (const std::string_view value :
           {meta.value, meta.element->value("content"), meta.element->value("value"),
            trim(meta.element->text)}) {
        const Resource* cover =
            noted(named_by(value), "the cover meta element leads to it, but not by its id");
        if (cover != nullptr) return cover;
      }
    }
    return nullptr;
  }

  const Resource* by_guide() {
    for (const opf::GuideReference& reference : package_.guide.references) {
      if (!is_cover_word(reference.type) && !reference.type.starts_with("other.ms-coverimage"))
        continue;
      if (const Resource* cover = shown_by(at_url(package_.path, reference.href))) return cover;
    }
    for (const opf::Link& link : package_.metadata.links) {
      if (!is_cover_word(link.rel)) continue;
      if (const Resource* cover = shown_by(at_url(package_.path, link.href))) return cover;
    }
    return nullptr;
  }

  const Resource* by_landmark() {
    for (const NavEntry& landmark : book_.navigation().landmarks) {
      if (!has_word(landmark.type, "cover") || !landmark.target) continue;
      if (const Resource* cover = shown_by(book_.inventory().find(landmark.target->path)))
        return cover;
    }
    return nullptr;
  }

  [[nodiscard]] const Resource* by_name() const {
    Candidates named;
    for (const Resource& resource : book_.inventory().listed()) {
      const std::string_view name = file_name_of(resource.path);
      if (is_picture(&resource) &&
          (is_cover_word(resource.id) || is_cover_word(name.substr(0, name.rfind('.'))) ||
           std::ranges::any_of(resource.properties, is_cover_word)) &&
          extent_of(book_.archive(), resource) != Extent::spacer) {
        named.insert(&resource);
      }
    }
    return only_one_of(named);
  }

  [[nodiscard]] const Resource* by_first_page() const {
    constexpr std::uint64_t largest_cover_page = 16U << 10U;  // a chapter is not worth reading
    const auto& items = book_.spine().items;
    const auto has_pictures = [](const Resource& resource) { return is_picture(&resource); };
    if (items.empty() || std::ranges::none_of(book_.inventory().listed(), has_pictures))
      return nullptr;
    const Resource* first = book_.inventory().find(items.front().path);
    if (is_readable_type(first->media_type)) {
      if (first->remote || first->size > largest_cover_page) return nullptr;
      const PagePictures page = read_pictures_quietly(book_, *first);
      const bool says_more = !page.text.empty() && !is_cover_word(page.text);
      if (page.pictures.size() != 1 || (says_more && !page.is_marked_as_cover)) return nullptr;
      first = page.pictures.front();
    }
    return is_picture(first) && extent_of(book_.archive(), *first) == Extent::picture ? first
                                                                                      : nullptr;
  }

  /// The image that an id in any case, or a URL, leads to.
  const Resource* named_by(std::string_view value) {
    if (value.starts_with('#')) value.remove_prefix(1);
    if (value.empty() || !spend_a_try()) return nullptr;
    Candidates pictures;
    for (const opf::Item& item : package_.manifest.items) {
      const Resource* resource = book_.inventory().of(&item);
      if (equals_ignoring_case(item.id, value) && is_picture(resource)) pictures.insert(resource);
    }
    if (!pictures.empty()) return only_one_of(pictures);
    const Resource* page = book_.inventory().of(package_.item_by_id(value));
    return shown_by(page != nullptr ? page : at_url(package_.path, value));
  }

  /// The resource if it is an image; if it is a page, the one image on it.
  const Resource* shown_by(const Resource* resource) {
    if (resource == nullptr || is_picture(resource)) return resource;
    if (!is_html(*resource) || resource->remote || !spend_a_try()) return nullptr;
    const auto document = book_.archive().optional_document(resource->path, RecoveryKind::cover);
    if (!document) return nullptr;
    PagePictures page = read_pictures(book_, document->root(), resource->path);
    if (!page.text.empty() || page.pictures.size() > 1) {
      std::erase_if(page.pictures, [this](const Resource* shown) {
        return extent_of(book_.archive(), *shown) == Extent::ornament;
      });
    }
    return page.pictures.size() == 1 ? page.pictures.front() : nullptr;
  }

  [[nodiscard]] const Resource* at_url(std::string_view base, std::string_view url) const {
    const auto target = url.empty() ? std::nullopt : book_.resolve(base, url);
    return target ? book_.inventory().find(target->path) : nullptr;
  }

  /// Each try costs a pass over the manifest or a page, and a book may declare any number.
  bool spend_a_try() { return tries_left_-- > 0; }

  const Resource* noted(const Resource* cover, std::string_view why) const {
    if (cover != nullptr) {
      book_.archive().log().add(RecoveryKind::cover, package_.path, "{} is taken for the cover: {}",
                                cover->path, why);
    }
    return cover;
  }

  const Book& book_;
  const opf::Package& package_;
  int tries_left_ = 16;
};

}  // namespace

const Resource* find_cover(const Book& book) { return CoverFinder(book).find(); }

}  // namespace octavo::reading
