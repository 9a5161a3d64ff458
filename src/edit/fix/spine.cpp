#include <algorithm>
#include <set>

#include "edit/fix/steps.hpp"
#include "edit/navigation_writer.hpp"
#include "publication/element_meaning.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/book.hpp"

namespace octavo::edit {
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
    const opf::Item* meant = package.item_by_path(book.spine().items[i].path);
    const opf::Item* named = package.item_by_id(itemref->idref);
    if (meant == nullptr ||
        (named != nullptr && (named->target.path == meant->target.path || named->id != meant->id)))
      continue;
    std::string id(meant->id);
    if (package.item_by_id(id) != meant) {
      id = editor.new_id(id);
      editor.splices().set_attribute(*meant->element, "id", id);
    }
    editor.splices().set_attribute(*itemref->element, "idref", id);
    mending.note(package.path, R"(made the itemref "{}" name {})", itemref->idref,
                 meant->target.path);
  }
  for (const opf::Itemref& itemref : package.spine.items) {
    if (read.contains(itemref.span.begin) || package.item_by_id(itemref.idref) != nullptr) continue;
    editor.remove_with_refinements(itemref);
    mending.note(package.path, R"(removed the itemref "{}", which names no item)", itemref.idref);
  }
}

bool holds_table_of_contents(const Draft& draft, const opf::Item& item) {
  if (item.media_type != media_type::xhtml || !draft.has(item.target.path)) return false;
  const auto page = xml::Document::parse(draft.read_text(item.target.path), draft.limits());
  return std::ranges::any_of(page.root().descendants_named(xml::Ns::xhtml, "nav"),
                             [](const xml::Element* nav) { return has_epub_type(*nav, "toc"); });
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

void add_missing_navigation(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    const opf::Package& package = editor.package();
    if (!editor.is_epub3() || package.first_item_with("nav") != nullptr) return;
    std::vector<const opf::Item*> candidates;
    for (const opf::Item& item : package.manifest.items) {
      if (holds_table_of_contents(mending.draft, item)) candidates.push_back(&item);
    }
    if (candidates.size() == 1) {
      editor.set_property(*candidates[0], "nav");
      mending.note(package.path, "marked {} as the navigation document",
                   candidates[0]->target.path);
    } else {
      mending.note(add_navigation_document(editor, navigation_of(editor)),
                   "written, as the book had no navigation document");
    }
  });
}

}  // namespace octavo::edit
