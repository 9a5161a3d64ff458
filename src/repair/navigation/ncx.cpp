#include "check/catalogue/ncx.hpp"

#include <algorithm>

#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/navigation.hpp"

namespace octavo::repair {
namespace {

using xml::Ns;

void mend_uid(Mending& mending, Page& ncx, std::string_view identifier) {
  for (const xml::Element* meta : ncx.elements()) {
    if (!meta->is(Ns::ncx, "meta") || meta->value("name") != "dtb:uid" ||
        meta->attribute("content") == identifier)
      continue;
    ncx.splices().set_attribute(*meta, "content", identifier);
    mending.note(ncx.path(), R"(set dtb:uid to the book's identifier, "{}")", identifier);
  }
}

/// Z39.86 §8.4.3: from 1 without gaps, and the same number exactly for the same target. Points that
/// share a target take the number of the first.
void renumber(Mending& mending, Page& ncx) {
  StringMap<std::size_t> numbers;
  for (const xml::Element* point : ncx.elements()) {
    const xml::Element* content = point->child(Ns::ncx, "content");
    if (content == nullptr || !point->has("playOrder")) continue;
    const std::string number = std::to_string(
        numbers.try_emplace(std::string(content->value("src")), numbers.size() + 1).first->second);
    if (point->value("playOrder") == number) continue;
    ncx.splices().set_attribute(*point, "playOrder", number);
    mending.note(ncx.path(), "renumbered a playOrder");
  }
}

void add_missing_ids(Mending& mending, Page& ncx) {
  StringSet ids;
  for (const xml::Element* element : ncx.elements()) ids.emplace(element->value("id"));
  std::size_t number = 0;
  for (const xml::Element* point : ncx.document().root().descendants_named(Ns::ncx, "navPoint")) {
    if (point->has("id")) continue;
    while (ids.contains(fmt::format("point-{}", ++number))) {
    }
    ncx.splices().set_attribute(*point, "id", fmt::format("point-{}", number));
    mending.note(ncx.path(), "gave a navPoint an id");
  }
}

}  // namespace

void mend_ncx(Mending& mending) {
  edit_packages(mending, [&](const PackageEditor& editor) {
    const opf::Item* item = editor.package().item_by_id(editor.package().spine.toc);
    if (item == nullptr || !mending.draft.has(item->target.path)) return;
    edit_pages(mending, {&item->target.path, 1}, [&](Page& ncx) {
      const auto faults = mending.faults_in(ncx.path());
      const auto is_about_uid = [](const Fault& fault) { return fault.rule->id == "NCX-001"; };
      const opf::Meta* identifier = editor.package().unique_identifier();
      if (identifier != nullptr && std::ranges::any_of(faults, is_about_uid))
        mend_uid(mending, ncx, identifier->value);
      if (!std::ranges::all_of(faults, is_about_uid)) renumber(mending, ncx);
      add_missing_ids(mending, ncx);
      fill_empty_nav_map(mending, editor, ncx);
    });
  });
}

namespace {

Prospect lacks_point_id(const Fault& fault) {
  return certain_if(fault[key::element].ends_with("navPoint") && fault[key::attribute] == "id");
}

Prospect if_nav_map(const Fault& fault) {
  return certain_if(fault[key::element].ends_with("navMap"));
}

}  // namespace

extern constexpr Repair tidy_ncx{.name = "tidy-ncx",
                                 .stage = Stage::ncx,
                                 .answers = {{rule::ncx_identifier_mismatch},
                                             {rule::play_order_not_a_number},
                                             {rule::play_order_without_one},
                                             {rule::gap_in_play_order},
                                             {rule::shared_play_order},
                                             {rule::split_play_order},
                                             {rule::attribute_missing, lacks_point_id},
                                             {rule::element_incomplete, if_nav_map}},
                                 .apply = mend_ncx};

}  // namespace octavo::repair
