#include <array>
#include <vector>

#include "check/catalogue/metadata.hpp"
#include "check/catalogue/package.hpp"
#include "check/package/properties.hpp"
#include "publication/media_types.hpp"

// The link element (EPUB 3.3 §5.5.6 and §D.4), and the URLs of the guide.
namespace octavo::checker {
namespace {

struct RetiredRelationship {
  std::string_view name;
  std::string_view instead;
};

constexpr auto retired_relationships = std::to_array<RetiredRelationship>({
    {"marc21xml-record", R"(rel="record" media-type="application/marcxml+xml")"},
    {"mods-record", R"(rel="record" media-type="application/mods+xml")"},
    {"onix-record", R"(rel="record" properties="onix")"},
    {"xmp-record", R"(rel="record")"},
    {"xml-signature", ""},
});

bool leads_into_package(const opf::Package& package, const opf::Link& link) {
  return link.target.path == package.path && !link.target.fragment.value_or("").empty();
}

void check_link_url(const PackageDocument& document, const opf::Link& link, UrlChecker& urls) {
  if (!link.element->has("href")) return;
  urls.check(link.href, link.span);
  if (link.target.is_data()) document.findings.add(rule::data_url_in_package, link.span);
  if (leads_into_package(document.package, link)) {
    document.findings.add(rule::link_into_package, link.span, link.href);
  }
}

/// The rules for a link wherever it stands. Gives its relationships.
std::vector<Term> check_any_link(const PackageDocument& document, const opf::Link& link,
                                 UrlChecker& urls) {
  check_link_url(document, link, urls);
  read_terms(document, PropertyAttribute::link, link.properties, link.span);
  return read_terms(document, PropertyAttribute::link_rel, link.rel, link.span);
}

void check_link_media_type(const opf::Link& link, const Findings& findings) {
  const bool voicing = has_word(link.rel, "voicing");
  if (link.element->has("media-type")) {
    if (voicing && !media_type::is_audio(link.media_type)) {
      findings.add(rule::voicing_not_audio, link.span, link.media_type);
    }
  } else if (link.target.is_local()) {
    findings.add(rule::local_link_without_media_type, link.span, link.href);
  } else if (voicing || has_word(link.rel, "record")) {
    findings.add(rule::link_relationship_needs_media_type, link.span,
                 voicing ? "voicing" : "record");
  }
}

void check_metadata_link(const PackageDocument& document, const opf::Link& link, UrlChecker& urls) {
  const Findings& findings = document.findings;
  if (check_any_link(document, link, urls).size() > 1 && has_word(link.rel, "alternate")) {
    findings.add(rule::alternate_link_with_other_relationship, link.span, link.rel);
  }
  for (const auto& [name, instead] : retired_relationships) {
    if (has_word(link.rel, name))
      findings.add(rule::link_relationship_deprecated, link.span, name, LinkSuccessor{instead});
  }
  if (!link.target.is_data() && link.element->has("href") &&
      !leads_into_package(document.package, link)) {
    check_link_media_type(link, findings);
  }
  const bool refines = link.element->has("refines");
  if (refines && has_word(link.rel, "record")) findings.add(rule::record_link_refines, link.span);
  if (!refines && has_word(link.rel, "voicing"))
    findings.add(rule::voicing_refines_nothing, link.span);
}

}  // namespace

void check_metadata_links(const PackageDocument& document, UrlChecker& urls) {
  for (const opf::Link& link : document.package.metadata.links)
    check_metadata_link(document, link, urls);
}

void check_guide_and_collection_links(const PackageDocument& document, UrlChecker& urls) {
  const opf::Package& package = document.package;
  for (const opf::GuideReference& reference : package.guide.references) {
    urls.check(reference.href, reference.span);
  }
  if (!document.is_epub3()) return;
  for (const opf::Collection* collection : all_collections(package)) {
    for (const opf::Link& link : collection->metadata.links) check_any_link(document, link, urls);
    for (const opf::Link& link : collection->links) check_any_link(document, link, urls);
  }
}

void check_linked_items(const PackageDocument& document) {
  for (const opf::Link& link : document.package.metadata.links) {
    const opf::Item* item = document.package.item_by_path(link.target.path);
    if (item != nullptr && document.package.itemref_of(*item) == nullptr) {
      document.findings.add(rule::linked_resource_in_manifest, link.span, link.target.path);
    }
  }
}

}  // namespace octavo::checker
