#include <algorithm>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/collections.hpp"
#include "check/catalogue/profiles.hpp"
#include "check/catalogue/renditions.hpp"
#include "publication/element_meaning.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void withdraw_claims(FaultyPackage& opf) {
  for (const opf::Meta* type : opf.package.metadata.dc("type")) {
    if (!is_one_of(to_lower(type->value),
                   {"dictionary", "edupub", "index", "preview", "teacher-edition"}))
      continue;
    opf.demote(*type->element, type->element->name.qualified, type->value);
    opf.note_for_review(R"(the book no longer claims the profile "{}", whose rules it breaks)",
                        type->value);
  }
  const auto is_about_index = [](const Fault& fault) {
    return fault.is(rule::index_missing) || fault.is(rule::index_not_on_body) ||
           fault.is(rule::index_part_misplaced) || fault.is(rule::index_part_miscounted);
  };
  const bool breaks_index = std::ranges::any_of(opf.mending.faults, is_about_index);
  for (const opf::Collection& collection : opf.package.collections) {
    if (!breaks_index || collection.role != "index") continue;
    opf.splices.remove(*collection.element);
    opf.note_for_review(
        "removed the collection that declares an index, whose rules the book breaks");
  }
  for (const Fault& fault : opf.mending.faults) {
    const opf::Item* item = opf.package.item_by_path(fault.path);
    for (const std::string_view property : {"index", "data-nav"}) {
      if (item == nullptr || !item->has_property(property)) continue;
      opf.editor.set_property(*item, property, false);
      opf.note_for_review(R"({} no longer has the property "{}", whose rules it breaks)",
                          fault.path, property);
    }
  }
}

}  // namespace

extern constexpr Repair withdraw_profile{
    .name = "withdraw-profile",
    .safety = Safety::thorough,
    .stage = Stage::last_resort,
    .summary =
        "Withdraws the claim to be a dictionary, an index, a preview or a textbook from a book "
        "that breaks the further rules of those.",
    .bad = "<dc:type>dictionary</dc:type>, and no search key map",
    .good = R"(<meta name="dc:type" content="dictionary"/>)",
    .answers = {{rule::profile_type_missing, perhaps},
                {rule::preview_is_its_own_source, perhaps},
                {rule::edupub_without_accessibility_feature, perhaps},
                {rule::dictionary_key_map_count, perhaps},
                {rule::dictionary_language_missing, perhaps},
                {rule::dictionary_language_undeclared, perhaps},
                {rule::dictionary_content_missing, perhaps},
                {rule::dictionary_without_entries, perhaps},
                {rule::dictionary_part_missing, perhaps},
                {rule::condensed_entry_misplaced, perhaps},
                {rule::condensed_entry_shown, perhaps},
                {rule::term_on_wrong_element, perhaps},
                {rule::index_missing, perhaps},
                {rule::index_not_on_body, perhaps},
                {rule::index_part_misplaced, perhaps},
                {rule::index_part_miscounted, perhaps},
                {rule::section_without_heading, perhaps},
                {rule::section_with_several_headings, perhaps},
                {rule::section_heading_empty, perhaps},
                {rule::section_label_empty, perhaps},
                {rule::section_label_repeats_heading, perhaps},
                {rule::content_after_section, perhaps},
                {rule::heading_rank_wrong, perhaps},
                {rule::heading_in_figure_or_quote, perhaps},
                {rule::subtitle_outside_header, perhaps},
                {rule::page_breaks_without_list, perhaps},
                {rule::page_breaks_without_source, perhaps},
                {rule::shared_metadata_without_edupub_type, perhaps},
                {rule::data_nav_without_type, perhaps},
                {rule::region_list_malformed, perhaps},
                {rule::region_in_reflowable_document, perhaps}},
    .apply = in_each_package<withdraw_claims>};

}  // namespace octavo::repair
