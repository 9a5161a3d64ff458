#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/spine.hpp"
#include "check/catalogue/xml.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Makes the itemref name the item of `path`, which reading takes it to mean.
void aim_itemref(FaultyPackage& opf, const opf::Itemref& itemref, const std::string& path) {
  const opf::Package& package = opf.package;
  const opf::Item* meant = package.item_by_path(path);
  const opf::Item* named = package.item_by_id(itemref.idref);
  if (named != nullptr &&
      (meant == nullptr || named->target.path == path || named->id != meant->id))
    return;
  std::string id =
      meant != nullptr ? std::string(meant->id) : opf.editor.add_item(path, media_type::xhtml);
  if (meant != nullptr && (id.empty() || package.item_by_id(id) != meant)) {
    id = opf.editor.new_id(id);
    opf.splices.set_attribute(*meant->element, "id", id);
  }
  opf.splices.set_attribute(*itemref.element, "idref", id);
  opf.mending.revealed.insert(path);
  opf.note(R"(made the itemref "{}" name {})", itemref.idref, path);
}

/// The pages that are neither in the spine nor have another part to play.
std::vector<const opf::Item*> pages_left_out(const opf::Package& package, const StringSet& read) {
  StringSet fallbacks;
  for (const opf::Item& item : package.manifest.items) fallbacks.emplace(item.fallback);
  std::vector<const opf::Item*> pages;
  for (const opf::Item& item : package.manifest.items) {
    if (media_type::is_content_document(item.media_type, EpubVersion::epub2) &&
        !item.has_property("nav") && !read.contains(item.target.path) &&
        package.itemref_of(item) == nullptr && !fallbacks.contains(item.id))
      pages.push_back(&item);
  }
  return pages;
}

void align_itemrefs(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  const reading::Book book = read_draft(opf.editor);
  std::set<std::uint32_t> understood;
  StringSet read;
  for (std::size_t i = 0; i < book.spine().items.size(); ++i) {
    const opf::Itemref* itemref = book.spine().itemrefs[i];
    if (itemref == nullptr) break;
    understood.insert(itemref->span.begin);
    read.insert(book.spine().items[i].path);
    aim_itemref(opf, *itemref, book.spine().items[i].path);
  }
  std::vector<const opf::Itemref*> lost;
  for (const opf::Itemref& itemref : opf.package.spine.items) {
    if (!understood.contains(itemref.span.begin) &&
        (itemref.idref.empty() || opf.package.item_by_id(itemref.idref) == nullptr))
      lost.push_back(&itemref);
  }
  const std::vector<const opf::Item*> left_out = pages_left_out(opf.package, read);
  if (lost.size() == 1 && left_out.size() == 1) {
    opf.splices.set_attribute(*lost[0]->element, "idref", opf.editor.id_of(*left_out[0]));
    return opf.note_for_review(
        R"(took the itemref "{}" to mean {}, the only page outside the spine)", lost[0]->idref,
        left_out[0]->target.path);
  }
  for (const opf::Itemref* itemref : lost) {
    opf.editor.remove_with_refinements(*itemref);
    opf.note_for_review(R"(removed the itemref "{}", which names no item)", itemref->idref);
  }
}

Prospect if_idref_lacks(const Fault& fault) {
  return possible_if(fault[key::attribute] == "idref");
}

}  // namespace

extern constexpr Repair correct_itemref{
    .name = "correct-itemref",
    .stage = Stage::spine,
    .summary =
        "Makes an itemref name the item that it evidently means, or removes it if it means none.",
    .bad = R"(<item id="c1" href="one.xhtml"/> … <itemref idref="one.xhtml"/>)",
    .good = R"(<item id="c1" href="one.xhtml"/> … <itemref idref="c1"/>)",
    .answers = {{rule::item_id_unknown, perhaps},
                {rule::itemref_names_no_item, perhaps},
                {rule::attribute_missing, if_idref_lacks},
                {rule::id_shared, if_in_package}},
    .apply = in_each_package<align_itemrefs>};

}  // namespace octavo::repair
