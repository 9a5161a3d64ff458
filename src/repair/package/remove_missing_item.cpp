#include <optional>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/package.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/spine.hpp"
#include "check/catalogue/urls.hpp"
#include "publication/fallbacks.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/link_finder.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/page_writer.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

/// A spine cannot be empty.
void keep_one_page(FaultyPackage& opf) {
  opf.editor.commit();
  if (!opf.package.spine.items.empty()) return;
  Draft& draft = opf.mending.draft;
  const std::string path =
      draft.unused_path(fmt::format("{}blank.xhtml", folder_of(opf.package.path)));
  draft.put(path, PageWriter(opf.editor).blank_page(path));
  opf.add_itemref(opf.editor.add_item(path, media_type::xhtml));
  opf.note_for_review("the book lacks every page of its spine, and now has only a blank one");
}

/// Reading systems that forgive the href show such a file, so it must not leave the book.
bool is_only_misnamed(const opf::Item& item, const opf::Package& package,
                      const recovery::LinkFinder& finder) {
  const auto found = item.href.empty() ? std::nullopt : finder.find(package.path, item.href);
  return found && found->entry->path != package.path &&
         package.item_by_path(found->entry->path) == nullptr;
}

/// What a reader is shown in the place of a missing item takes that place in the spine.
void promote_fallbacks(FaultyPackage& opf) {
  const opf::Package& package = opf.package;
  const auto present = opf::resolve_fallbacks(
      package, [&](const opf::Item& item) { return opf.mending.draft.has(item.target.path); });
  for (const opf::Itemref& itemref : package.spine.items) {
    const opf::Item* item = package.item_by_id(itemref.idref);
    const opf::Item* shown = item != nullptr ? present[package.position_of(*item)] : nullptr;
    if (shown == nullptr || shown == item) continue;
    opf.splices.set_attribute(*itemref.element, "idref", shown->id);
    opf.note(R"(put the fallback of "{}" in its place in the spine)", item->id);
  }
}

void drop_missing_items(FaultyPackage& opf) {
  promote_fallbacks(opf);
  if (!opf.splices.empty()) return;
  const auto files = opf.mending.draft.view();
  const recovery::LinkFinder finder(*files);
  std::vector<const opf::Item*> missing;
  for (const opf::Item& item : opf.package.manifest.items) {
    const std::string& path = item.target.path;
    const bool is_absent = item.target.is_local()
                               ? !opf.mending.draft.has(path) || path == opf.package.path
                               : !opf.faults_of(item).empty();
    if (!is_absent || is_only_misnamed(item, opf.package, finder)) continue;
    missing.push_back(&item);
    opf.note_for_review(R"(removed the item "{}" from the manifest{}, as the book lacks its file)",
                        item.target.is_data() || item.href.empty() ? item.id : item.href,
                        opf.package.itemref_of(item) != nullptr ? " and the spine" : "");
  }
  opf.remove_items(missing);
  if (!missing.empty()) keep_one_page(opf);
}

Prospect if_item_without_href(const Fault& fault) {
  return possible_if(is_about(fault, {"item"}) && fault[key::attribute] == "href");
}

}  // namespace

extern constexpr Repair remove_missing_item{
    .name = "remove-missing-item",
    .safety = Safety::thorough,
    .stage = Stage::manifest,
    .summary =
        "Takes a file that the book lacks out of the manifest and the spine. What refers to it is "
        "then mended as a dead reference.",
    .bad = R"(<item id="c9" href="lost.xhtml"/> … <itemref idref="c9"/>)",
    .good = "(neither)",
    .answers = {{rule::listed_file_missing},
                {rule::manifest_lists_package, perhaps},
                {rule::spine_item_remote, perhaps},
                {rule::data_url_in_package, perhaps},
                {rule::remote_resource, if_in_package},
                {rule::file_url, if_in_package},
                {rule::invalid_url, if_in_package},
                {rule::attribute_missing, if_item_without_href}},
    .apply = in_each_package<drop_missing_items>};

}  // namespace octavo::repair
