#include "check/catalogue/collections.hpp"

#include <algorithm>
#include <span>

#include "check/package/dictionaries.hpp"
#include "check/package/rules.hpp"
#include "publication/media_types.hpp"
#include "syntax/cfi.hpp"
#include "syntax/url.hpp"

// Collections (EPUB 3.3 §5.8), with the roles that the extension specifications define.
namespace octavo::checker {
namespace {

void gather_collections(std::span<const opf::Collection> collections,
                        std::vector<const opf::Collection*>& found) {
  for (const opf::Collection& collection : collections) {
    found.push_back(&collection);
    gather_collections(collection.collections, found);
  }
}

void require_part(bool present, const opf::Collection& collection, Span span, CollectionNeed part,
                  const Findings& findings) {
  if (!present) findings.add(rule::collection_part_missing, span, collection.role, part);
}

auto manifests_in(const opf::Collection& collection) {
  return std::ranges::count(collection.collections, "manifest", &opf::Collection::role);
}

void check_distributable_object(const opf::Collection& object, const Findings& findings) {
  const opf::Metadata& metadata = object.metadata;
  require_part(metadata.element != nullptr, object, object.span, CollectionNeed::metadata,
               findings);
  require_part(!object.links.empty(), object, object.span, CollectionNeed::link, findings);
  require_part(manifests_in(object) <= 1, object, object.span, CollectionNeed::one_manifest_at_most,
               findings);
  if (metadata.element == nullptr) return;
  require_part(metadata.dc("identifier").size() == 1, object, metadata.span,
               CollectionNeed::one_identifier, findings);
  require_part(!metadata.dc("title").empty(), object, metadata.span, CollectionNeed::title,
               findings);
  require_part(!metadata.dc("language").empty(), object, metadata.span, CollectionNeed::language,
               findings);
}

void check_collection_structure(const opf::Collection& collection, const Findings& findings) {
  const std::string_view role = collection.role;
  for (const opf::Collection& child : collection.collections) {
    if (role == "manifest" || role == "index-group" ||
        (role == "index" && child.role != "index-group")) {
      findings.add(rule::collection_child_forbidden, collection.span, role, child.role);
    }
    if (child.role == "index-group" && role != "index") {
      findings.add(rule::collection_misplaced, child.span, child.role, CollectionPlace::in_index);
    }
  }
  if (role == "manifest") {
    require_part(collection.metadata.element == nullptr, collection, collection.span,
                 CollectionNeed::only_links, findings);
  } else if (role == "preview") {
    require_part(manifests_in(collection) == 1, collection, collection.span,
                 CollectionNeed::one_manifest, findings);
    require_part(!collection.links.empty(), collection, collection.span, CollectionNeed::link,
                 findings);
  } else if (role == "distributable-object") {
    check_distributable_object(collection, findings);
  }
}

void check_role_urls(const opf::Collection& collection, const Findings& findings) {
  for (const std::string_view role : words(collection.role)) {
    if (contains(role, "://") && parse_url(role).error) {
      findings.add(rule::collection_role_invalid_url, collection.span, role);
    }
  }
}

void check_index_links(const opf::Package& package, const opf::Collection& index,
                       const Findings& findings) {
  for (const opf::Link& link : index.links) {
    const opf::Item* item = package.item_by_path(link.target.path);
    if (item == nullptr || item->media_type != media_type::xhtml) {
      findings.add(rule::index_resource_not_xhtml, link.span, link.href);
    }
  }
  for (const opf::Collection& group : index.collections) {
    if (is_one_of(group.role, {"index", "index-group"}))
      check_index_links(package, group, findings);
  }
}

void check_preview_links(const opf::Package& package, const opf::Collection& preview,
                         const Findings& findings) {
  for (const opf::Link& link : preview.links) {
    const opf::Item* item = package.item_by_path(link.target.path);
    if (item == nullptr || !media_type::is_content_document(item->media_type, EpubVersion::epub3)) {
      findings.add(rule::preview_resource_not_content, link.span, link.href);
    } else if (cfi::is_cfi(link.target.fragment.value_or(""))) {
      findings.add(rule::preview_link_with_cfi, link.span, link.href);
    }
  }
}

void check_top_collection(const PackageDocument& document, const opf::Collection& collection) {
  const Findings& findings = document.findings;
  const std::string_view role = collection.role;
  document.note_outdated(PackageFeature::Kind::element, "collection", collection.span);
  if (role == "manifest")
    findings.add(rule::collection_misplaced, collection.span, role, CollectionPlace::in_any);
  if (role == "index-group")
    findings.add(rule::collection_misplaced, collection.span, role, CollectionPlace::in_index);
  if (role == "index") check_index_links(document.package, collection, findings);
  if (role == "preview") check_preview_links(document.package, collection, findings);
}

}  // namespace

std::vector<const opf::Collection*> all_collections(const opf::Package& package) {
  std::vector<const opf::Collection*> found;
  gather_collections(package.collections, found);
  return found;
}

void check_collections(const PackageDocument& document) {
  const opf::Package& package = document.package;
  for (const opf::Collection& collection : package.collections)
    check_top_collection(document, collection);
  for (const opf::Collection* collection : all_collections(package)) {
    check_role_urls(*collection, document.findings);
    check_collection_structure(*collection, document.findings);
  }
  check_dictionary_collections(package, document.findings);
}

}  // namespace octavo::checker
