#include "check/package/dictionaries.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "check/catalogue/collections.hpp"
#include "check/catalogue/metadata.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

constexpr std::string_view dictionary_types =
    "monolingual bilingual multilingual thesaurus encyclopedia spelling pronouncing etymological";

/// The rules for the metadata of a dictionary, which may leave its languages to the package.
class DictionaryMetadataCheck {
 public:
  DictionaryMetadataCheck(const opf::Metadata& package_metadata, const Findings& findings)
      : findings_(findings),
        sources_(package_metadata.primary("source-language").size()),
        targets_(package_metadata.primary("target-language").size()) {
    for (const opf::Meta* language : package_metadata.dc("language"))
      languages_.insert(language->value);
  }

  void check_values(const opf::Metadata& metadata) const {
    for (const opf::Meta& meta : metadata.entries) {
      if ((meta.is_property("source-language") || meta.is_property("target-language")) &&
          !languages_.contains(meta.value)) {
        findings_.add(rule::dictionary_language_undeclared, meta.span, meta.name, meta.value);
      }
      if (meta.is_property("dictionary-type") && !has_word(dictionary_types, meta.value)) {
        findings_.add(rule::metadata_value_unknown, meta.span, meta.name, meta.value,
                      dictionary_types);
      }
    }
  }

  void check_languages(const opf::Metadata& metadata, Span dictionary) const {
    const std::size_t sources = metadata.primary("source-language").size();
    if (sources > 1) findings_.add(rule::metadata_repeated, dictionary, "source-language");
    if (sources + sources_ == 0)
      findings_.add(rule::dictionary_language_missing, dictionary, "source-language");
    if (metadata.primary("target-language").size() + targets_ == 0) {
      findings_.add(rule::dictionary_language_missing, dictionary, "target-language");
    }
  }

 private:
  const Findings& findings_;
  std::size_t sources_;
  std::size_t targets_;
  std::unordered_set<std::string_view> languages_;
};

bool is_dictionary_key_map(const opf::Item& item) {
  return item.has_property("search-key-map") && item.has_property("dictionary");
}

/// Gives the search key maps among them.
std::vector<const opf::Item*> check_dictionary_resources(const opf::Package& package,
                                                         const opf::Collection& dictionary,
                                                         const Findings& findings) {
  std::vector<const opf::Item*> key_maps;
  for (const opf::Link& link : dictionary.links) {
    const opf::Item* item = package.item_by_path(link.target.path);
    if (item == nullptr) {
      findings.add(rule::dictionary_resource_unknown, link.span, link.href);
    } else if (item->media_type == media_type::search_key_map) {
      key_maps.push_back(item);
    } else if (item->media_type != media_type::xhtml) {
      findings.add(rule::dictionary_resource_not_xhtml, link.span, link.href);
    }
  }
  if (key_maps.empty()) findings.add(rule::dictionary_collection_without_key_map, dictionary.span);
  if (key_maps.size() > 1)
    findings.add(rule::dictionary_collection_with_several_key_maps, dictionary.span);
  return key_maps;
}

}  // namespace

void check_dictionary_package(const opf::Package& package, const Findings& findings) {
  const DictionaryMetadataCheck metadata(package.metadata, findings);
  metadata.check_values(package.metadata);
  const auto dictionaries =
      std::ranges::count(package.collections, "dictionary", &opf::Collection::role);
  if (dictionaries == 0) metadata.check_languages(package.metadata, package.span);
  const auto key_maps = std::ranges::count_if(package.manifest.items, is_dictionary_key_map);
  if (dictionaries <= 1 && key_maps != 1)
    findings.add(rule::dictionary_key_map_count, package.span, key_maps);
}

void check_dictionary_collections(const opf::Package& package, const Findings& findings) {
  const DictionaryMetadataCheck metadata(package.metadata, findings);
  for (const opf::Collection* collection : all_collections(package)) {
    if (collection->role != "dictionary") continue;
    metadata.check_values(collection->metadata);
    metadata.check_languages(collection->metadata, collection->span);
    if (!collection->collections.empty()) {
      findings.add(rule::collection_child_forbidden, collection->span, collection->role,
                   collection->collections.front().role);
    }
  }

  std::unordered_map<const opf::Item*, const opf::Collection*> owners;
  for (const opf::Collection& collection : package.collections) {
    if (collection.role != "dictionary") continue;
    for (const opf::Item* key_map : check_dictionary_resources(package, collection, findings)) {
      if (owners.emplace(key_map, &collection).first->second != &collection) {
        findings.add(rule::dictionary_key_map_shared, key_map->span, key_map->href);
      }
    }
  }
}

}  // namespace octavo::checker
