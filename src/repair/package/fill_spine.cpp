#include "check/catalogue/grammar.hpp"
#include "check/catalogue/spine.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void give_spine_a_reading_order(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  for (const opf::Itemref& itemref : opf.package.spine.items) {
    opf.splices.remove_attribute(*itemref.element, "linear");
    opf.note_for_review("made an item linear, as none was");
  }
  if (!opf.package.spine.items.empty()) return;
  const reading::Book book = read_draft(opf.editor);
  for (const SpineItem& page : book.spine().items) {
    const opf::Item* item = opf.package.item_by_path(page.path);
    if (item == nullptr) continue;
    opf.add_itemref(opf.editor.id_of(*item));
    opf.note_for_review("added a page to the empty spine, in the order of the manifest");
  }
}

Prospect if_spine_is_empty(const Fault& fault) { return possible_if(is_about(fault, {"spine"})); }

}  // namespace

extern constexpr Repair fill_spine{
    .name = "fill-spine",
    .stage = Stage::spine,
    .summary =
        "Gives a book a reading order: its pages as the manifest has them if the spine is empty, "
        "or all of the spine if none of it is linear.",
    .bad = "<spine/>",
    .good = R"(<spine><itemref idref="c1"/><itemref idref="c2"/></spine>)",
    .answers = {{rule::element_incomplete, if_spine_is_empty}, {rule::spine_without_linear_item}},
    .apply = in_each_package<give_spine_a_reading_order>};

}  // namespace octavo::repair
