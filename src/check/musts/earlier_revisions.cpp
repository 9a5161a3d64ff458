// What EPUB Packages 3.2 or EPUB Publications 3.0.1 requires, and EPUB 3.3 does not.
#include <cstddef>
#include <optional>
#include <string>
#include <unordered_set>
#include <utility>

#include "base/strings.hpp"
#include "check/catalogue/musts.hpp"
#include "check/musts/parts.hpp"
#include "check/package/rules.hpp"
#include "publication/media_types.hpp"
#include "syntax/url.hpp"

namespace octavo::checker {
namespace {

/// The position of its document in the spine, and then of its target in that document.
using ReadingPlace = std::pair<std::ptrdiff_t, std::size_t>;

std::optional<ReadingPlace> reading_place_of(const Reference& link, const opf::Package& package,
                                             std::span<const Facts> facts) {
  const opf::Item* item = package.item_by_path(link.path);
  const opf::Itemref* itemref = item != nullptr ? package.itemref_of(*item) : nullptr;
  if (itemref == nullptr) return std::nullopt;
  const std::ptrdiff_t document = itemref - package.spine.items.data();
  if (link.fragment.value_or("").empty()) return ReadingPlace{document, 0};
  const std::optional<Id> id = facts[package.position_of(*item)].ids.find(*link.fragment);
  return id ? std::optional(ReadingPlace{document, id->order + 1}) : std::nullopt;
}

void check_page_list_order(const RenditionContext& rendition, std::span<const Facts> facts) {
  const opf::Item* nav = rendition.package.first_item_with("nav");
  if (nav == nullptr) return;
  const Facts& own = facts[rendition.package.position_of(*nav)];
  const Span list = own.of<PageListFacts>().place;
  ReadingPlace last;
  for (const Reference link : own.references) {
    if (link.use != Use::hyperlink || link.span.begin < list.begin || link.span.begin >= list.end)
      continue;
    const auto place = reading_place_of(link, rendition.package, facts);
    if (place && *place < std::exchange(last, *place))
      rendition.findings.in(nav->target.path)
          .add(rule::pages_against_reading_order, link.span, link.path);
  }
}

void check_earlier_metadata(const opf::Package& package, const Findings& findings) {
  for (const opf::Link& link : package.metadata.links) {
    const bool is_of_whole_book = link.rel == "acquire" || link.rel.ends_with("-record");
    if (is_of_whole_book && !contains(link.rel, ":") && link.element->has("refines"))
      findings.add(rule::retired_link_refines, link.span, link.rel);
  }
  std::unordered_set<std::string_view> itemrefs;
  for (const opf::Itemref& itemref : package.spine.items) itemrefs.insert(itemref.id);
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.is_property("rendition:viewport") && !meta.refines.empty() &&
        !itemrefs.contains(meta.refines.substr(1)))
      findings.add(rule::viewport_property_refines_no_itemref, meta.span, meta.refines);
    if (meta.element->value("dir") == "auto") findings.add(rule::package_direction_auto, meta.span);
  }
  if (package.element->value("dir") == "auto")
    findings.add(rule::package_direction_auto, package.span);
}

void check_bindings(const opf::Package& package, const Findings& findings) {
  std::unordered_set<std::string_view> types;
  for (const opf::Binding& binding : package.bindings) {
    if (!types.insert(binding.media_type).second ||
        media_type::is_core(binding.media_type, Spec::epub33))
      findings.add(rule::binding_type_not_allowed, binding.span, binding.media_type);
    const opf::Item* handler = package.item_by_id(binding.handler);
    if (handler == nullptr || handler->media_type != media_type::xhtml ||
        !handler->has_property("scripted"))
      findings.add(rule::binding_handler_not_scripted, binding.span, binding.handler);
  }
}

void check_custom_roles(const opf::Package& package, const Findings& findings) {
  for (const opf::Collection* collection : all_collections(package)) {
    for (const std::string_view role : words(collection->role)) {
      const std::optional<Url> url = parse_url(role).url;
      if (url && contains(url->host.value_or(""), "idpf.org"))
        findings.add(rule::collection_role_of_idpf, collection->span, role);
    }
  }
}

}  // namespace

void check_earlier_revisions(const RenditionContext& rendition, std::span<const Facts> facts) {
  check_page_list_order(rendition, facts);
  check_earlier_metadata(rendition.package, rendition.findings);
  check_bindings(rendition.package, rendition.findings);
  check_custom_roles(rendition.package, rendition.findings);
}

}  // namespace octavo::checker
