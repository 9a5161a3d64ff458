#include <algorithm>

#include "repair/navigation.hpp"
#include "repair/steps.hpp"

namespace octavo::edit {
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
      const auto is_about_uid = [](const checker::Fault& fault) {
        return fault.rule->id == "NCX-001";
      };
      const opf::Meta* identifier = editor.package().unique_identifier();
      if (identifier != nullptr && std::ranges::any_of(faults, is_about_uid))
        mend_uid(mending, ncx, identifier->value);
      if (!std::ranges::all_of(faults, is_about_uid)) renumber(mending, ncx);
      add_missing_ids(mending, ncx);
      fill_empty_nav_map(mending, editor, ncx);
    });
  });
}

}  // namespace octavo::edit
