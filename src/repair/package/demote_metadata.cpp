#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/package.hpp"
#include "check/catalogue/prefixes.hpp"
#include "check/package/rules.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/clock.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::repair {
namespace {

/// The first four figures in a row, which even a date in doubt gives for its year.
std::string_view year_in(std::string_view date) {
  for (std::size_t at = 0; at + 4 <= date.size(); ++at) {
    if (is_digits(date.substr(at, 4)) && (date[at] == '1' || date[at] == '2'))
      return date.substr(at, 4);
  }
  return {};
}

void demote_entry(FaultyPackage& opf, const opf::Meta& meta) {
  const std::string_view name =
      meta.kind == opf::Meta::Kind::dublin_core ? meta.element->name.qualified : meta.name;
  if (const std::string_view year = meta.is_dc("date") ? year_in(meta.value) : ""; !year.empty()) {
    opf.splices.set_text(*meta.element, year);
    opf.splices.insert_after(*meta.element, opf.editor.legacy_meta("date-as-written", meta.value));
    return opf.note_for_review(R"(kept only the year of the date "{}", which is unclear)",
                               meta.value);
  }
  opf.demote(*meta.element, name, meta.value);
  opf.note_for_review(R"(kept the {} "{}" only as a name and a content)", name, meta.value);
}

/// Some faults stand at the metadata as a whole, or at what the culprits refine.
void demote_by_association(FaultyPackage& opf) {
  StringMap<int> repeated;
  StringSet unpaired;
  for (const Fault& fault : opf.faults) {
    if (fault.is(rule::metadata_repeated)) repeated.emplace(fault[key::property], 0);
  }
  for (const opf::Meta* subject : opf.faulty(opf.package.metadata.entries)) {
    if (subject->is_dc("subject")) unpaired.insert(fmt::format("#{}", subject->id));
  }
  for (const opf::Meta& meta : opf.package.metadata.entries) {
    if (meta.kind != opf::Meta::Kind::property) continue;
    int* count = lookup(repeated, meta.name);
    if ((count != nullptr && ++*count > 1) ||
        (is_one_of(meta.name, {"authority", "term"}) && unpaired.contains(meta.refines)))
      demote_entry(opf, meta);
  }
}

void demote_entries(FaultyPackage& opf) {
  std::vector<const opf::Metadata*> lists{&opf.package.metadata};
  for (const opf::Collection* collection : checker::all_collections(opf.package))
    lists.push_back(&collection->metadata);
  const bool has_language =
      std::ranges::any_of(opf.package.metadata.dc("language"), is_language_tag, &opf::Meta::value);
  for (const opf::Metadata* list : lists) {
    const bool is_main = list == lists.front();
    for (const opf::Meta* meta : opf.faulty(list->entries)) {
      if (!is_main) {
        opf.splices.remove(*meta->element);
        opf.note_for_review(R"(removed the {} "{}" from a collection)", meta->name, meta->value);
      } else if (meta->kind != opf::Meta::Kind::dublin_core || meta->is_dc("date") ||
                 (meta->is_dc("language") && has_language)) {
        demote_entry(opf, *meta);
      }
    }
    for (const opf::Link* link : opf.faulty(list->links)) {
      opf.demote(*link->element, is_main ? link->rel : "",
                 link->target.is_data() ? "" : link->href);
      opf.note_for_review(R"(the "{}" link is a link no more)", link->rel);
    }
  }
  demote_by_association(opf);
}

Prospect if_of_meta_or_link(const Fault& fault) {
  return possible_if(is_in_package(fault) && is_about(fault, {"meta", "link"}));
}

}  // namespace

extern constexpr Repair demote_metadata{
    .name = "demote-metadata",
    .safety = Safety::thorough,
    .stage = Stage::properties,
    .summary =
        "Keeps metadata that cannot be made right as a plain name and content. An unclear date "
        "also keeps its year.",
    .bad = R"(<meta property="series">Barsetshire</meta>)",
    .good = R"(<meta name="series" content="Barsetshire"/>)",
    .answers = {{rule::date_invalid},
                {rule::package_language_malformed, perhaps},
                {rule::package_property_undefined, perhaps},
                {rule::property_malformed, if_in_package},
                {rule::prefix_undeclared, if_in_package},
                {rule::property_list_not_allowed},
                {rule::metadata_value_unknown},
                {rule::metadata_repeated},
                {rule::global_property_refines},
                {rule::refines_not_a_url, perhaps},
                {rule::refines_absolute, perhaps},
                {rule::refines_cycle, perhaps},
                {rule::refines_outside_collection},
                {rule::refinement_of_wrong_subject},
                {rule::refinement_repeated},
                {rule::subject_code_unpaired, perhaps},
                {rule::viewport_property_malformed},
                {rule::active_class_list},
                {rule::duration_not_clock_value, perhaps},
                {rule::link_into_package, perhaps},
                {rule::data_url_in_package, perhaps},
                {rule::link_relationship_needs_media_type},
                {rule::local_link_without_media_type},
                {rule::voicing_not_audio},
                {rule::voicing_refines_nothing},
                {rule::record_link_refines},
                {rule::alternate_link_with_other_relationship},
                {rule::linked_resource_in_manifest},
                {rule::attribute_missing, if_of_meta_or_link},
                {rule::attribute_value_invalid, if_of_meta_or_link}},
    .apply = in_each_package<demote_entries>};

}  // namespace octavo::repair
