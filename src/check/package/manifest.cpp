#include "check/catalogue/manifest.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "check/catalogue/package.hpp"
#include "check/package/rules.hpp"
#include "publication/fallbacks.hpp"
#include "publication/media_types.hpp"

// The manifest (EPUB 3.3 §5.6, OPF 2.0.1 §2.3).
namespace octavo::checker {
namespace {

void check_epub3_item(const opf::Item& item, const Findings& findings) {
  if (item.target.is_data()) {
    findings.add(rule::data_url_in_package, item.span);
  } else if (item.target.is_local() && item.target.fragment) {
    findings.add(rule::item_href_with_fragment, item.span, item.href);
  }
  const std::string_view preferred = media_type::preferred(item.media_type, item.target.path);
  if (!preferred.empty())
    findings.add(rule::media_type_not_preferred, item.span, item.media_type, preferred);
  if (item.has_property("nav") && item.media_type != media_type::xhtml) {
    findings.add(rule::nav_item_not_xhtml, item.span, item.media_type);
  }
}

void check_epub2_item(const opf::Package& package, const opf::Item& item,
                      const Findings& findings) {
  const std::string_view type = item.media_type;
  if (package.is_oeb()) {
    if (item.element->has("fallback")) return;
    if (type == media_type::xhtml || type == media_type::html) {
      findings.add(rule::oeb_document_type_expected, item.span, type);
    }
    if (type == media_type::css) findings.add(rule::oeb_style_type_expected, item.span);
    return;
  }
  if (type == media_type::html) findings.add(rule::html_media_type, item.span);
  if (type == media_type::oeb_document || type == media_type::oeb_css) {
    findings.add(rule::oeb_media_type_deprecated, item.span, type);
  }
  const std::string_view style = item.element->value("fallback-style");
  if (!style.empty() && package.item_by_id(style) == nullptr) {
    findings.add(rule::fallback_style_unknown, item.span, style);
  }
}

void check_any_item(const opf::Package& package, const opf::Item& item, const Findings& findings) {
  if (item.target.path == package.path) findings.add(rule::manifest_lists_package, item.span);
  if (const opf::Item* first = package.item_by_path(item.target.path); first != &item) {
    findings.add(rule::resource_listed_twice, first->span, item.target.path, item.id);
  }
  if (!item.fallback.empty() && package.item_by_id(item.fallback) == nullptr) {
    findings.add(rule::fallback_unknown, item.span, item.fallback);
  }
}

void check_single_roles(const opf::Package& package, const Findings& findings) {
  const opf::Manifest& manifest = package.manifest;
  for (const std::string_view property : {"nav", "cover-image", "data-nav"}) {
    const auto count = std::ranges::count_if(
        manifest.element->children,
        [&](const xml::Element& item) { return has_word(item.value("properties"), property); });
    if (count == 0 && property == "nav") findings.add(rule::nav_item_missing, manifest.span);
    if (count > 1) findings.add(rule::item_property_repeated, manifest.span, count, property);
  }
}

}  // namespace

opf::Package with_usable_items(const PackageDocument& document, UrlChecker& urls) {
  opf::Package usable = document.package;
  std::vector<opf::Item>& items = usable.manifest.items;
  std::unordered_set<const xml::Element*> named_with_query;
  std::erase_if(items, [&](const opf::Item& item) {
    if (item.target.has_query && urls.follows_absolute_url()) named_with_query.insert(item.element);
    return !item.element->has("href") || !urls.check(item.href, item.span) ||
           !item.element->has("id");
  });

  std::unordered_map<std::string_view, const xml::Element*> last_with_id;
  for (const opf::Item& item : items) last_with_id[item.id] = item.element;
  std::erase_if(items,
                [&](const opf::Item& item) { return last_with_id[item.id] != item.element; });

  // No file has a query or a fragment in its name, so such an item finds none.
  for (opf::Item& item : items) {
    if (!item.target.is_local()) continue;
    const std::string_view href = item.href.substr(0, item.href.find('#'));
    if (named_with_query.contains(item.element)) item.target.path += href.substr(href.find('?'));
    if (item.target.fragment) item.target.path += '#' + *item.target.fragment;
  }
  opf::reindex(usable);
  return usable;
}

void check_manifest(const PackageDocument& document) {
  const opf::Package& package = document.package;
  const Findings& findings = document.findings;
  for (const opf::Item& item : package.manifest.items) {
    check_any_item(package, item, findings);
    document.is_epub3() ? check_epub3_item(item, findings)
                        : check_epub2_item(package, item, findings);
  }
  for (const opf::Item* item : opf::fallback_loops(package)) {
    findings.add(rule::fallback_cycle, item->span, item->id);
  }
  if (document.is_epub3() && package.manifest.element != nullptr)
    check_single_roles(package, findings);
}

}  // namespace octavo::checker
