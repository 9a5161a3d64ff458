// The package document (EPUB 3.3 §5), and what its items do with each other.
#include <algorithm>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/musts.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/urls.hpp"
#include "check/musts/musts.hpp"
#include "check/musts/overlooked.hpp"
#include "check/musts/parts.hpp"
#include "check/musts/unfollowed.hpp"
#include "check/package/rules.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "syntax/media_type.hpp"
#include "syntax/url.hpp"

namespace octavo::checker {
namespace {

// §5.8.1
void check_collection_musts(const opf::Package& package, const opf::Collection& collection,
                            const Findings& findings) {
  if (collection.role.empty() && collection.element->has("role"))
    findings.add(rule::collection_role_malformed, collection.span, "");
  for (const std::string_view role : words(collection.role)) {
    if (!xml::is_nmtoken(role) && !contains(role, "://") && parse_url(role).error)
      findings.add(rule::collection_role_malformed, collection.span, role);
  }
  for (const opf::Link& link : collection.links) {
    if (link.target.is_local() && link.target.path.starts_with(container::meta_inf_folder))
      findings.add(rule::reserved_file_referenced, link.span, link.target.path);
  }
  check_metadata_musts(package, collection.metadata, findings);
  check_links_as_in_package(package, collection.metadata, findings);
}

// §5.3.6: a refines attribute that is more than a fragment is a URL like any other.
void check_refined_file(const RenditionContext& rendition, std::string_view url, Span span,
                        const Findings& overlooked) {
  if (url.empty() || url.starts_with('#')) return;
  const Href target = resolve_href(rendition.package.path, url);
  if (!target.is_local()) return;
  if (target.leaks) overlooked.add(rule::url_leaves_container, span, url);
  if (rendition.book->container.find(target.path) == nullptr)
    overlooked.add(rule::referenced_file_missing, span, target.path, "");
}

void check_package_urls(const RenditionContext& rendition) {
  const opf::Package& package = rendition.package;
  Overlooked overlooked;
  for (const opf::Meta& meta : package.metadata.entries)
    check_refined_file(rendition, meta.refines, meta.span, overlooked.findings());
  for (const opf::Link& link : package.metadata.links)
    check_refined_file(rendition, link.refines, link.span, overlooked.findings());
  for (const opf::Item& item : package.manifest.items) {
    if (item.target.is_local() && item.target.path == container::mimetype_path)
      rendition.findings.add(rule::reserved_file_referenced, item.span, item.target.path);
    if (item.target.is_remote() && item.target.fragment)
      overlooked.findings().add(rule::item_href_with_fragment, item.span, item.href);
  }
  overlooked.pass_on(rule::overlooked_url_fault, rendition.findings);
}

/// A style sheet of another language, such as a page template, may have any type.
bool is_mislabelled_css(const opf::Item& item) {
  const std::string type = media_type_essence(item.media_type);
  return type != media_type::css &&
         (media_type::by_extension(item.target.path) == media_type::css ||
          is_one_of(type, {"text/plain", media_type::unknown}));
}

void check_references_musts(const RenditionContext& rendition, const opf::Item& item,
                            const Facts& facts) {
  const Findings& findings = rendition.findings;
  bool owes_property = !facts.features.has(Feature::scripted) && facts.root_end.placed() &&
                       !item.has_property("scripted");
  for (const Reference reference : facts.references) {
    if (reference.use == Use::stylesheet) {
      const opf::Item* sheet = rendition.package.item_by_path(reference.path);
      if (sheet == nullptr || !is_mislabelled_css(*sheet)) continue;
      findings.in(sheet->target.path)
          .add(rule::core_resource_under_other_type, nowhere, sheet->media_type, media_type::css);
    } else if (owes_property && reference.home == Home::remote &&
               reference.path.starts_with("javascript:")) {
      findings.in(item.target.path).add(rule::script_not_declared, reference.span, item.id);
      owes_property = false;
    }
  }
}

}  // namespace

void check_musts_across_documents(const RenditionContext& rendition, std::span<const Facts> facts) {
  const opf::Package& package = rendition.package;
  check_unfollowed(rendition, facts);
  if (package.version != EpubVersion::epub3) return;
  check_metadata_musts(package, package.metadata, rendition.findings);
  check_through_aliases(rendition);
  check_package_urls(rendition);
  for (const opf::Collection* collection : all_collections(package))
    check_collection_musts(package, *collection, rendition.findings);
  for (const opf::Item& item : package.manifest.items)
    check_references_musts(rendition, item, facts[package.position_of(item)]);
  check_non_linear_reach(rendition, facts);
  if (rendition.options.usage || !rendition.options.overrides.empty())
    check_earlier_revisions(rendition, facts);
}

}  // namespace octavo::checker
