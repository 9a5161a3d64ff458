#include "renditions/mapping_document.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "content/cfi_resolver.hpp"
#include "publication/element_meaning.hpp"
#include "publication/reading/book.hpp"
#include "renditions/list.hpp"

namespace octavo::renditions {
namespace {

using xml::Ns;

MappingLink read_mapping_link(const xml::Element& anchor, std::string_view path,
                              const content::ResolveUrl& resolve) {
  MappingLink link{.element = &anchor, .target = resolve(path, anchor.value("href"))};
  if (const auto url = anchor.attribute(Ns::epub, "rendition")) {
    link.rendition = resolve(path, *url).value_or(Target{}).path;
  } else if (link.target && cfi::is_cfi(link.target->fragment)) {
    link.rendition = link.target->path;
  }
  return link;
}

const Target& required_target(const MappingLink& link) {
  if (!link.target) fail(ErrorCode::not_found, "the book has no such file");
  return *link.target;
}

}  // namespace

const MappingLink* MappingList::link_to(std::string_view rendition) const {
  const auto found = std::ranges::find(links, rendition, &MappingLink::rendition);
  return found == links.end() ? nullptr : &*found;
}

std::vector<MappingList> read_mapping(const xml::Document& document, std::string_view path,
                                      const content::ResolveUrl& resolve) {
  std::vector<MappingList> lists;
  const xml::Element* body = document.root().child(Ns::xhtml, "body");
  if (body == nullptr) return lists;
  for (const xml::Element* nav : body->children_named(Ns::xhtml, "nav")) {
    if (!has_epub_type(*nav, "resource-map")) continue;
    for (const xml::Element* ul : nav->children_named(Ns::xhtml, "ul")) {
      MappingList& list = lists.emplace_back(MappingList{ul});
      for (const xml::Element& item : ul->children) {
        const xml::Element* anchor = item.child(Ns::xhtml, "a");
        if (anchor != nullptr) list.links.push_back(read_mapping_link(*anchor, path, resolve));
      }
    }
  }
  return lists;
}

Mapping mapping_of(const Publication& book) {
  const std::optional<std::string> path = mapping_path_of(book);
  if (!path) return {};
  const reading::Archive& archive = reading::Book::of(book).archive();
  Mapping mapping{
      archive.optional_document(*path, RecoveryKind::navigation).value_or(xml::Document())};
  mapping.lists = read_mapping(mapping.document, *path, content::forgiving_files(book).resolve);
  return mapping;
}

std::string file_of(const content::Locator& locator, const MappingLink& link) {
  const Target& target = required_target(link);
  if (!cfi::is_cfi(target.fragment)) return target.path;
  return content::spine_item_of(locator, cfi::parse(target.fragment, locator.limits()).start);
}

content::Extent extent_of(content::Locator& locator, const MappingLink& link) {
  const Target& target = required_target(link);
  if (!cfi::is_cfi(target.fragment)) return content::extent_of(locator, target);
  cfi::Expression written = cfi::parse(target.fragment, locator.limits());
  content::Extent extent = content::extent_of(locator, written);
  if (!extent.corrected) extent.cfi = std::move(written);
  return extent;
}

}  // namespace octavo::renditions
