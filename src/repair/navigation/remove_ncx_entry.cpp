#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Whether anything at or below `element` has a target. Entries without one are removed.
bool prune_ncx(Mending& mending, Page& ncx, const xml::Element& element) {
  bool has_target = element.name.local == "content" && element.has("src");
  for (const xml::Element& child : element.children) has_target |= prune_ncx(mending, ncx, child);
  if (!has_target && is_one_of(element.name.local, {"navPoint", "pageTarget", "navTarget"})) {
    const xml::Element* label = element.child(xml::Ns::ncx, "navLabel");
    ncx.splices().remove(element);
    mending.note_for_review(ncx.path(), R"(removed the entry "{}", which leads nowhere)",
                            label != nullptr ? collapse_spaces(label->all_text()) : "");
  }
  return has_target;
}

void drop_aimless_entries(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(),
             [&](Page& ncx) { prune_ncx(mending, ncx, ncx.document().root()); });
}

Prospect if_entry_lacks_target(const Fault& fault) {
  return possible_if(is_in_ncx(fault) &&
                     is_about(fault, {"navPoint", "pageTarget", "navTarget", "content"}));
}

}  // namespace

extern constexpr Repair remove_ncx_entry{
    .name = "remove-ncx-entry",
    .safety = Safety::thorough,
    .stage = Stage::ncx,
    .summary =
        "Removes an entry of the NCX that has no target, and none below it. An NCX cannot hold "
        "words without a link.",
    .bad = "<navPoint><navLabel><text>Notes</text></navLabel></navPoint>",
    .good = "(no such entry)",
    .answers = {{rule::element_incomplete, if_entry_lacks_target},
                {rule::element_too_early, if_entry_lacks_target},
                {rule::attribute_missing, if_entry_lacks_target}},
    .apply = drop_aimless_entries};

}  // namespace octavo::repair
