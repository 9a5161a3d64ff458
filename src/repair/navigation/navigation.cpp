#include "repair/navigation/navigation.hpp"

#include <algorithm>
#include <vector>

#include "check/catalogue/manifest.hpp"
#include "check/catalogue/navigation.hpp"
#include "edit/dublin_core.hpp"
#include "edit/navigation_writer.hpp"
#include "publication/element_meaning.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

using xml::Ns;

/// Z39.86 §8.3. A point needs a target, so the children of a mere heading move up.
class NavPointWriter {
 public:
  explicit NavPointWriter(std::string_view ncx_path) : path_(ncx_path) {}

  std::string points(const std::vector<NavEntry>& entries) {
    std::string markup;
    for (const NavEntry& entry : entries) {
      markup += entry.target && !entry.target->remote ? point(entry) : points(entry.children);
    }
    return markup;
  }

 private:
  std::string point(const NavEntry& entry) {
    std::string url = relative_url(path_, entry.target->path);
    if (!entry.target->fragment.empty()) url = with_fragment(url, entry.target->fragment);
    const std::size_t order = orders_.try_emplace(url, orders_.size() + 1).first->second;
    const std::size_t number = ++count_;
    return fmt::format(
        "<navPoint id=\"point-{}\" playOrder=\"{}\"><navLabel>{}</navLabel>{}{}</navPoint>\n",
        number, order, xml::text_element("text", {}, entry.label),
        xml::empty_element("content", {{"src", url}}), points(entry.children));
  }

  std::string_view path_;
  StringMap<std::size_t> orders_;
  std::size_t count_ = 0;
};

void write_ncx(Mending& mending, const PackageEditor& editor, const std::string& path) {
  constexpr std::string_view form = R"(<?xml version="1.0" encoding="UTF-8"?>
<ncx xmlns="{}" version="2005-1">
<head>{}</head>
<docTitle>{}</docTitle>
<navMap>
{}</navMap>
</ncx>
)";
  const opf::Package& package = editor.package();
  const opf::Meta* identifier = package.unique_identifier();
  const std::string uid = xml::empty_element(
      "meta", {{"name", "dtb:uid"},
               {"content", identifier != nullptr ? identifier->value
                                                 : first_value(package.metadata, "identifier")}});
  mending.draft.put(
      path, fmt::format(form, xml::uri_of(Ns::ncx), uid,
                        xml::text_element("text", {}, first_value(package.metadata, "title")),
                        NavPointWriter(path).points(navigation_of(editor).toc)));
  mending.note(path, "written, as the book had no NCX");
}

/// Whether it has a toc nav in the form of EPUB 3.3 §7.3, with at least one entry.
bool holds_table_of_contents(const Draft& draft, const opf::Item& item) {
  if (item.media_type != media_type::xhtml || !draft.has(item.target.path)) return false;
  const auto page = xml::Document::parse(draft.read_text(item.target.path), draft.limits());
  return std::ranges::any_of(
      page.root().descendants_named(Ns::xhtml, "nav"), [](const xml::Element* nav) {
        const auto lists = nav->descendants_named(Ns::xhtml, "ol");
        return has_epub_type(*nav, "toc") && !lists.empty() && !lists[0]->children.empty();
      });
}

void write_navigation_document(Mending& mending, PackageEditor& editor,
                               const Navigation& navigation) {
  mending.note(add_navigation_document(editor, navigation),
               "written, as the book had no usable navigation document");
}

}  // namespace

void restore_navigation_files(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  const auto is_absent = [&](const opf::Item* item) {
    return item != nullptr && item->target.is_local() && !item->href.empty() &&
           !mending.draft.has(item->target.path);
  };
  const opf::Item* ncx = package.item_by_id(package.spine.toc);
  if (is_absent(ncx) && ncx->media_type == media_type::ncx)
    write_ncx(mending, editor, ncx->target.path);

  // One that is in the spine was a page of the book, and its loss is for a person to judge.
  const opf::Item* nav = package.first_item_with("nav");
  if (editor.is_epub3() && is_absent(nav) && package.itemref_of(*nav) == nullptr) {
    editor.remove_with_refinements(*nav);
    write_navigation_document(mending, editor, navigation_of(editor));
  }
  editor.commit();
}

void add_ncx(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  std::vector<std::string> paths = mending.draft.paths();
  std::erase_if(paths, [](const std::string& path) {
    return media_type::by_extension(path) != media_type::ncx ||
           file_name_of(path).starts_with("._");
  });
  // With several there is no telling which is meant, or whose it is.
  if (paths.size() > 1 || (!paths.empty() && package_paths(mending.draft).size() > 1)) return;
  if (paths.empty()) {
    paths.push_back(mending.draft.unused_path(fmt::format("{}toc.ncx", folder_of(package.path))));
    write_ncx(mending, editor, paths[0]);
  }
  if (package.item_by_path(paths[0]) != nullptr) return;  // only its media type is wrong
  editor.splices().set_attribute(*package.spine.element, "toc",
                                 editor.add_item(paths[0], media_type::ncx));
  mending.note(package.path, "listed {} as the NCX", paths[0]);
}

void fill_empty_nav_map(Mending& mending, const PackageEditor& editor, Page& ncx) {
  const xml::Element* map = ncx.document().root().child(Ns::ncx, "navMap");
  if (map == nullptr || !map->name.prefix().empty() ||
      !map->descendants_named(Ns::ncx, "navPoint").empty())
    return;
  const std::string points = NavPointWriter(ncx.path()).points(navigation_of(editor).toc);
  if (points.empty()) return;
  ncx.splices().append_child(*map, trim(points));
  mending.note(ncx.path(), "filled the empty table of contents");
}

void mend_navigation(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    const opf::Package& package = editor.package();
    if (!editor.is_epub3()) return;
    if (const opf::Item* nav = package.first_item_with("nav")) {
      if (mending.faults_in(nav->target.path).empty() ||
          holds_table_of_contents(mending.draft, *nav))
        return;
      // It stays as an ordinary page, so nothing that it says is lost.
      editor.set_property(*nav, "nav", false);
      return write_navigation_document(mending, editor, navigation_of(editor));
    }
    std::vector<const opf::Item*> candidates;
    for (const opf::Item& item : package.manifest.items) {
      if (holds_table_of_contents(mending.draft, item)) candidates.push_back(&item);
    }
    if (candidates.size() != 1)
      return write_navigation_document(mending, editor, navigation_of(editor));
    editor.set_property(*candidates[0], "nav");
    mending.note(package.path, "marked {} as the navigation document", candidates[0]->target.path);
  });
}

extern constexpr Repair write_navigation{.name = "write-navigation",
                                         .stage = Stage::navigation,
                                         .answers = {{rule::nav_item_missing},
                                                     {rule::navigation_without_toc},
                                                     {rule::incomplete_nav_element, perhaps}},
                                         .apply = mend_navigation};

}  // namespace octavo::repair
