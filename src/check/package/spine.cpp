#include "check/catalogue/spine.hpp"

#include <map>
#include <string>
#include <unordered_set>
#include <utility>

#include "check/package/rules.hpp"
#include "publication/fallbacks.hpp"
#include "publication/media_types.hpp"

// The spine and the guide (EPUB 3.3 §5.7 and §5.9, OPF 2.0.1 §2.4 and §2.6).
namespace octavo::checker {
namespace {

/// EPUBCheck looks an id up when it meets it, so an item that comes later does not count.
const opf::Item* check_item_id(const PackageDocument& document, std::string_view id, Span span) {
  const opf::Item* item = document.package.item_by_id(id);
  if (item != nullptr && item->span.begin < span.begin) return item;
  document.findings.add(rule::item_id_unknown, span, id);
  return nullptr;
}

void check_page_map(const PackageDocument& document, const xml::Element& spine) {
  if (!spine.has("page-map")) return;
  document.findings.add(rule::adobe_page_map, spine.span);
  if (document.package.item_by_id(spine.value("page-map")) == nullptr) {
    document.findings.add(rule::adobe_page_map_unknown, spine.span, spine.value("page-map"));
  }
}

void check_toc_attribute(const PackageDocument& document) {
  const opf::Package& package = document.package;
  const opf::Spine& spine = package.spine;
  const opf::Item* toc = package.item_by_id(spine.toc);
  if (toc != nullptr && toc->media_type != media_type::ncx) {
    document.findings.add(rule::toc_item_not_ncx, toc->span, toc->id, toc->media_type);
  }
  if (!document.is_epub3()) return;
  if (spine.element->has("toc")) {
    if (toc == nullptr || toc->media_type != media_type::ncx) {
      document.findings.add(rule::toc_attribute_names_no_ncx, spine.span, spine.toc);
    }
    return;
  }
  for (const opf::Item& item : package.manifest.items) {
    if (item.media_type == media_type::ncx)
      document.findings.add(rule::toc_attribute_missing, item.span, item.id);
  }
}

bool is_readable_document(const opf::Package& package, const opf::Item& item) {
  return media_type::is_content_document(item.media_type, package.version) ||
         media_type::is_legacy_document(item.media_type);
}

bool is_barred_from_epub2_spine(const PackageDocument& document, std::string_view type) {
  return !document.is_epub3() &&
         (type == media_type::css || type == media_type::oeb_css ||
          media_type::is_core_image(type, EpubVersion::epub2, document.spec));
}

void check_spine_media_types(const PackageDocument& document) {
  const opf::Package& package = document.package;
  const auto readable = opf::resolve_fallbacks(
      package, [&](const opf::Item& item) { return is_readable_document(package, item); });
  for (const opf::Item& item : package.manifest.items) {
    if (package.itemref_of(item) == nullptr || item.target.is_data()) continue;
    if (is_barred_from_epub2_spine(document, item.media_type)) {
      document.findings.add(rule::spine_item_type_forbidden, item.span, item.id, item.media_type);
    } else if (readable[package.position_of(item)] == nullptr ||
               (document.is_epub3() && media_type::is_legacy_document(item.media_type) &&
                item.fallback.empty())) {
      document.findings.add(item.fallback.empty() ? rule::spine_item_without_fallback
                                                  : rule::spine_item_fallback_unreadable,
                            item.span, item.id, item.media_type);
    }
    if (document.is_epub3() && item.has_property("data-nav")) {
      document.findings.add(rule::data_nav_in_spine, item.span);
    }
  }
}

void check_itemrefs(const PackageDocument& document) {
  const opf::Package& package = document.package;
  bool has_items = false;
  bool has_linear_item = false;
  for (const opf::Itemref& itemref : package.spine.items) {
    const opf::Item* item = package.item_by_id(itemref.idref);
    if (item == nullptr) {
      if (document.is_epub3() && itemref.element->has("idref") && !package.is_oeb()) {
        document.findings.add(rule::itemref_names_no_item, itemref.span, itemref.idref);
      }
      continue;
    }
    has_items = true;
    has_linear_item = has_linear_item || itemref.linear;
    if (document.is_epub3() && package.itemref_of(*item) != &itemref) {
      document.findings.add(rule::itemref_repeated, itemref.span, item->id);
    }
  }
  if (has_items && !has_linear_item)
    document.findings.add(rule::spine_without_linear_item, package.spine.span);
}

}  // namespace

void check_item_references(const PackageDocument& document) {
  const xml::Element& root = *document.package.element;
  if (!root.is(xml::Ns::opf, "package") && !document.package.is_oeb()) return;
  std::unordered_set<const opf::Item*> in_spine;
  for (const xml::Element* element : root.descendants()) {
    if (element->name.ns != root.name.ns) continue;
    const std::string_view name = element->name.local;
    if (name == "itemref" && element->has("idref")) {
      const opf::Item* item = check_item_id(document, element->value("idref"), element->span);
      if (item != nullptr && !document.is_epub3() && !in_spine.insert(item).second) {
        document.findings.add(rule::item_twice_in_epub2_spine, item->span, item->id);
      }
    } else if (name == "spine") {
      if (element->has("toc")) check_item_id(document, element->value("toc"), element->span);
      check_page_map(document, *element);
    } else if ((name == "dc-metadata" || name == "x-metadata") && !document.package.is_oeb()) {
      document.findings.add(rule::metadata_wrapper_deprecated, element->span, name);
    }
  }
}

void check_spine(const PackageDocument& document) {
  if (document.package.spine.element == nullptr) return;
  check_toc_attribute(document);
  check_itemrefs(document);
  check_spine_media_types(document);
}

void check_guide(const PackageDocument& document) {
  const opf::Guide& guide = document.package.guide;
  if (guide.element != nullptr)
    document.note_outdated(PackageFeature::Kind::element, "guide", guide.span);
  std::map<std::pair<std::string, std::string>, Span> seen;
  for (const opf::GuideReference& reference : guide.references) {
    const auto [first, is_new] =
        seen.emplace(std::pair(to_lower(reference.type), to_lower(reference.href)), reference.span);
    if (is_new) continue;
    document.findings.add(rule::guide_reference_repeated, first->second, first->first.first);
    document.findings.add(rule::guide_reference_repeated, reference.span, first->first.first);
  }
}

void check_guide_targets(const RenditionContext& rendition) {
  const opf::Package& package = rendition.package;
  for (const opf::GuideReference& reference : package.guide.references) {
    if (!reference.element->has("href")) continue;
    const opf::Item* item = package.item_by_path(reference.target.path);
    if (item == nullptr) {
      rendition.findings.add(rule::guide_target_not_in_manifest, reference.span,
                             reference.target.path);
    } else if (!is_readable_document(package, *item)) {
      rendition.findings.add(rule::guide_target_not_content, reference.span, item->target.path,
                             item->media_type);
    }
  }
}

}  // namespace octavo::checker
