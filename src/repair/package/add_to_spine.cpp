#include <set>

#include "base/strings.hpp"
#include "check/catalogue/references.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// In a book of fixed pages, one that gives no size has to be set apart.
bool needs_reflowing(const FaultyPackage& opf, const opf::Item& item) {
  return item.media_type == media_type::xhtml &&
         !contains(opf.mending.draft.read_text(item.target.path), "viewport");
}

void append_linked_pages(FaultyPackage& opf) {
  const bool is_fixed = opf.editor.is_epub3() &&
                        opf.package.metadata.primary_value("rendition:layout") == "pre-paginated";
  std::set<const opf::Item*> linked;  // and so in the order of the manifest
  for (const Fault& fault : opf.mending.faults) {
    const opf::Item* item = opf.package.item_by_path(fault[key::path]);
    if (item != nullptr && opf.package.itemref_of(*item) == nullptr &&
        opf.package.item_by_path(fault.path) != nullptr && opf.mending.draft.has(item->target.path))
      linked.insert(item);
  }
  for (const opf::Item* item : linked) {
    opf.add_itemref(item->id, false,
                    is_fixed && needs_reflowing(opf, *item) ? "rendition:layout-reflowable" : "");
    opf.note_for_review("added {} to the end of the spine as non-linear, as a link leads to it",
                        item->target.path);
  }
}

}  // namespace

extern constexpr Repair add_to_spine{
    .name = "add-to-spine",
    .safety = Safety::thorough,
    .stage = Stage::spine,
    .summary = "Adds a page that is linked to, but is not in the spine, to its end as non-linear.",
    .bad = R"(<a href="notes.xhtml">, and no itemref for it)",
    .good = R"(<itemref idref="notes" linear="no"/>)",
    .answers = {{rule::link_out_of_spine}},
    .apply = in_each_package<append_linked_pages>};

}  // namespace octavo::repair
