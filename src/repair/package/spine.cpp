#include "check/catalogue/spine.hpp"

#include <algorithm>
#include <set>

#include "check/catalogue/grammar.hpp"
#include "check/catalogue/xml.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/book.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/navigation.hpp"

namespace octavo::repair {
namespace {

void name_ncx(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  const auto& items = package.manifest.items;
  const opf::Item* named = package.item_by_id(package.spine.toc);
  if (named != nullptr && named->media_type == media_type::ncx) return;
  const auto count = std::ranges::count(items, media_type::ncx, &opf::Item::media_type);
  if (count == 1) {
    const auto ncx = std::ranges::find(items, media_type::ncx, &opf::Item::media_type);
    editor.splices().set_attribute(*package.spine.element, "toc", editor.id_of(*ncx));
    mending.note(package.path, "made the spine name the NCX, {}", ncx->target.path);
  } else if (count == 0 && editor.is_epub3() && package.spine.element->has("toc")) {
    editor.splices().remove_attribute(*package.spine.element, "toc");
    mending.note(package.path, "removed the spine's toc attribute, as there is no NCX");
  } else if (count == 0 && !editor.is_epub3()) {
    add_ncx(mending, editor);
  }
}

void drop_twin_items(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  for (const opf::Item& item : package.manifest.items) {
    const opf::Item* first = package.item_by_id(item.id);
    if (first == nullptr || first == &item || first->href != item.href ||
        first->properties != item.properties)
      continue;
    editor.splices().remove(*item.element);
    mending.note(package.path, "removed the second item for {}", item.target.path);
  }
}

/// Makes each itemref name the item that reading takes it to mean, and removes those that mean
/// none.
void align_itemrefs(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  const reading::Book book = read_draft(editor);
  std::set<std::uint32_t> read;
  for (std::size_t i = 0; i < book.spine().items.size(); ++i) {
    const opf::Itemref* itemref = book.spine().itemrefs[i];
    if (itemref == nullptr) return;
    read.insert(itemref->span.begin);
    const std::string& path = book.spine().items[i].path;
    const opf::Item* meant = package.item_by_path(path);
    const opf::Item* named = package.item_by_id(itemref->idref);
    if (named != nullptr &&
        (meant == nullptr || named->target.path == path || named->id != meant->id))
      continue;
    std::string id =
        meant != nullptr ? std::string(meant->id) : editor.add_item(path, media_type::xhtml);
    if (meant != nullptr && package.item_by_id(id) != meant) {
      id = editor.new_id(id);
      editor.splices().set_attribute(*meant->element, "id", id);
    }
    editor.splices().set_attribute(*itemref->element, "idref", id);
    mending.note(package.path, R"(made the itemref "{}" name {})", itemref->idref, path);
  }
  for (const opf::Itemref& itemref : package.spine.items) {
    if (read.contains(itemref.span.begin) || package.item_by_id(itemref.idref) != nullptr) continue;
    editor.remove_with_refinements(itemref);
    mending.note(package.path, R"(removed the itemref "{}", which names no item)", itemref.idref);
  }
}

}  // namespace

void mend_spine(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    for (const auto repair : {drop_twin_items, align_itemrefs, name_ncx}) {
      repair(mending, editor);
      editor.commit();
    }
  });
}

namespace {

Prospect lacks_toc(const Fault& fault) {
  return possible_if(fault[key::element].ends_with("spine") && fault[key::attribute] == "toc");
}

}  // namespace

extern constexpr Repair align_spine{.name = "align-spine",
                                    .stage = Stage::spine,
                                    .answers = {{rule::item_id_unknown, perhaps},
                                                {rule::itemref_names_no_item},
                                                {rule::toc_attribute_missing},
                                                {rule::toc_attribute_names_no_ncx},
                                                {rule::attribute_missing, lacks_toc},
                                                {rule::id_shared, perhaps}},
                                    .apply = mend_spine};

}  // namespace octavo::repair
