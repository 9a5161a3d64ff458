#include "check/profiles/profiles.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "check/catalogue/references.hpp"
#include "check/profiles/structure.hpp"
#include "platform/parallel.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

/// Which rules on structure apply to a document.
struct Coverage {
  bool dictionary = false;
  bool index = false;
  bool education = false;
  bool data_navigation = false;

  [[nodiscard]] bool any() const { return dictionary || index || education || data_navigation; }
};

void cover_index_collection(const opf::Package& package, const opf::Collection& collection,
                            std::vector<Coverage>& coverages) {
  for (const opf::Link& link : collection.links) {
    const opf::Item* item = package.item_by_path(link.target.path);
    if (item != nullptr) coverages[package.position_of(*item)].index = true;
  }
  for (const opf::Collection& inner : collection.collections) {
    cover_index_collection(package, inner, coverages);
  }
}

/// Parallel to the manifest.
std::vector<Coverage> coverages_of(const RenditionContext& rendition) {
  const opf::Package& package = rendition.package;
  const bool dictionary = profiles::follows(rendition, Profile::dictionary);
  const bool index = profiles::follows(rendition, Profile::index);
  const bool education = profiles::follows(rendition, Profile::edupub);
  std::vector<Coverage> coverages;
  coverages.reserve(package.manifest.items.size());
  for (const opf::Item& item : package.manifest.items) {
    const opf::Itemref* itemref = package.itemref_of(item);
    const bool flows =
        itemref != nullptr && itemref->linear && !rendition.fixed_layout.covers(item);
    const bool is_content = !item.has_property("nav");
    coverages.push_back({.dictionary = dictionary,
                         .index = (index && is_content) || item.has_property("index"),
                         .education = education && is_content && flows,
                         .data_navigation = item.has_property("data-nav")});
  }
  for (const opf::Collection& collection : package.collections) {
    if (has_word(collection.role, "index")) cover_index_collection(package, collection, coverages);
  }
  return coverages;
}

void check_covered_structure(const xml::Element& root, Coverage coverage,
                             const Findings& findings) {
  if (coverage.dictionary) profiles::check_dictionary_structure(root, findings);
  if (coverage.index || coverage.education) {
    profiles::check_index_structure(root, coverage.index, findings);
  }
  if (coverage.education) profiles::check_education_structure(root, findings);
}

/// Only a search key map is ever entitled to the property "dictionary".
void check_profile_properties(const opf::Item& item, const ProfileFacts& facts,
                              const Findings& findings) {
  for (const auto& [property, use] :
       {std::pair{"dictionary", nowhere}, {"glossary", facts.glossary}, {"index", facts.index}}) {
    if (!use.placed() && item.has_property(property)) {
      findings.in(item.target.path).add(rule::property_not_used, nowhere, item.id, property);
    }
  }
}

}  // namespace

bool profiles::has_dc_type(const opf::Package& package, std::string_view type) {
  return std::ranges::any_of(package.metadata.dc("type"), [&](const opf::Meta* meta) {
    return equals_ignoring_case(meta->value, type);
  });
}

bool profiles::follows(const RenditionContext& rendition, Profile profile) {
  std::string_view type = "edupub";
  if (profile == Profile::dictionary) type = "dictionary";
  if (profile == Profile::index) type = "index";
  return rendition.profile == profile ||
         (rendition.profile != Profile::none && has_dc_type(rendition.package, type));
}

// Few books have a profile, so those pay for a second parse and the others keep their one pass.
void check_profiles_across_documents(const RenditionContext& rendition,
                                     std::span<const Facts> facts) {
  const opf::Package& package = rendition.package;
  if (package.version != EpubVersion::epub3) return;
  const std::vector<Coverage> coverages = coverages_of(rendition);
  std::vector<const opf::Item*> covered;
  for (const opf::Item& item : package.manifest.items) {
    const std::size_t position = package.position_of(item);
    if (item.media_type != media_type::xhtml || !facts[position].root_end.placed()) continue;
    check_profile_properties(item, facts[position].of<ProfileFacts>(), rendition.findings);
    if (coverages[position].any()) covered.push_back(&item);
  }
  platform::parallel_for(covered.size(), rendition.options.jobs, [&](std::size_t i) {
    const std::string& path = covered[i]->target.path;
    const auto document = xml::Document::parse(
        decode_text(rendition.book->container.read(path)).text, rendition.options.limits);
    if (document.error()) return;
    const Coverage coverage = coverages[package.position_of(*covered[i])];
    check_covered_structure(document.root(), coverage, rendition.findings.in(path));
    if (coverage.data_navigation) profiles::check_data_navigation(document.root(), rendition, path);
  });

  profiles::check_dictionary_book(rendition, facts);
  if (profiles::follows(rendition, Profile::edupub))
    profiles::check_education_book(rendition, facts);
}

void check_profile_of_lone_document(const ResourceContext& resource, const DecodedText& source) {
  const Coverage coverage{.dictionary = resource.profile == Profile::dictionary,
                          .index = resource.profile == Profile::index && !resource.is_navigation(),
                          .education = resource.profile == Profile::edupub};
  if (!resource.is_epub3() || resource.media_type != media_type::xhtml || !coverage.any()) return;
  const auto document = xml::Document::parse(source.text, resource.options.limits);
  if (!document.error()) check_covered_structure(document.root(), coverage, resource.findings);
}

}  // namespace octavo::checker
