#pragma once

#include <string_view>
#include <vector>

#include "check/catalogue/package.hpp"
#include "check/content/written_url.hpp"
#include "check/context.hpp"
#include "check/prefixes.hpp"
#include "check/unique_ids.hpp"

// The groups of rules behind package.hpp, a file for each.
namespace octavo::checker {

/// A package document as the rules that need nothing else see it.
struct PackageDocument {
  const opf::Package& package;
  Spec spec;
  Prefixes prefixes;
  Findings findings;

  [[nodiscard]] bool is_epub3() const { return package.version == EpubVersion::epub3; }
  /// Notes the use of a feature that EPUB 3.4 calls outdated, if that is the revision in force.
  void note_outdated(PackageFeature::Kind kind, std::string_view name, Span span) const;
};

/// Every collection, however deep, in document order.
std::vector<const opf::Collection*> all_collections(const opf::Package& package);

// These judge one element at a time, so they run on a document that breaks off too.
void check_dublin_core(const PackageDocument& document);
void check_properties(const PackageDocument& document);
void check_metadata_links(const PackageDocument& document, UrlChecker& urls);
void check_guide_and_collection_links(const PackageDocument& document, UrlChecker& urls);

// These need the whole document.
void check_required_metadata(const PackageDocument& document);
void check_refinements(const PackageDocument& document, const ElementsById& ids);
void check_rendering(const PackageDocument& document);
void check_overlay_metadata(const PackageDocument& document);
void check_manifest(const PackageDocument& document);
void check_linked_items(const PackageDocument& document);
void check_spine(const PackageDocument& document);
void check_guide(const PackageDocument& document);
void check_collections(const PackageDocument& document);

/// Leaves only the items that have an id, which no later item takes, and a URL that leads
/// somewhere.
opf::Package with_usable_items(const PackageDocument& document, UrlChecker& urls);
/// Whether each idref finds one of those. `document` has only them.
void check_item_references(const PackageDocument& document);

void check_guide_targets(const RenditionContext& rendition);
void check_cover_meta(const RenditionContext& rendition);
void check_profile_metadata(const RenditionContext& rendition);

bool is_marc_relator(std::string_view code);

}  // namespace octavo::checker
