#include "edit/upgrade/upgrade.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include <fmt/core.h>

#include "edit/dublin_core.hpp"
#include "edit/fonts.hpp"
#include "edit/item_properties.hpp"
#include "edit/navigation_writer.hpp"
#include "edit/upgrade/documents.hpp"
#include "edit/upgrade/fixed_layout.hpp"
#include "edit/upgrade/package_metadata.hpp"
#include "edit/upgrade/prolog.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {
namespace {

/// Adobe's page map, which some books have in the place of a page list.
std::vector<NavEntry> read_page_map(const PackageEditor& editor) {
  const opf::Package& package = editor.package();
  const opf::Item* item = package.item_by_id(package.spine.element->value("page-map"));
  if (item == nullptr || item->id.empty() || !editor.draft().has(item->target.path)) return {};
  const auto map =
      xml::Document::parse(editor.draft().read_text(item->target.path), editor.draft().limits());
  std::vector<NavEntry> pages;
  for (const xml::Element& page : map.root().children) {
    const Href target = resolve_href(item->target.path, page.value("href"));
    if (page.value("name").empty()) continue;
    pages.push_back(
        {std::string(page.value("name")), Target{target.path, target.fragment.value_or("")}});
  }
  return pages;
}

/// OPF 2.0.1 §2.5. They leave the package, to become lists of the navigation document.
void move_tours(PackageEditor& editor, Navigation& navigation) {
  const opf::Package& package = editor.package();
  const xml::Element* tours = package.element->child(package.element->name.ns, "tours");
  if (tours == nullptr) return;
  for (const xml::Element& tour : tours->children) {
    NavList& list = navigation.other_lists.emplace_back();
    list.label = tour.value("title");
    for (const xml::Element& site : tour.children) {
      const Href target = resolve_href(package.path, site.value("href"));
      list.entries.push_back(
          {std::string(site.value("title")), Target{target.path, target.fragment.value_or("")}});
    }
  }
  editor.splices().remove(*tours);
}

void drop_obsolete_package_markup(PackageEditor& editor) {
  const opf::Package& package = editor.package();
  for (const opf::Item& item : package.manifest.items) {
    for (const std::string_view name :
         {"fallback-style", "required-modules", "required-namespace"}) {
      editor.splices().remove_attribute(*item.element, name);
    }
  }
  editor.splices().remove_attribute(*package.spine.element, "page-map");
  if (package.guide.element != nullptr && package.guide.references.empty()) {
    editor.splices().remove(*package.guide.element);
  }
}

/// EPUB 2 could name other formats of the book as rootfiles, and EPUB 3 has links for them.
void link_to_other_formats(Draft& draft) {
  const container::ContainerXml container =
      container::read_container_xml(draft.parse(container::container_xml_path));
  const xml::Element& root = container.document.root();
  xml::Splices splices(container.document.text());
  std::string links;
  for (const container::ContainerLink& rootfile : container.rootfiles) {
    if (rootfile.media_type == media_type::package) continue;
    splices.remove(*rootfile.element);
    links += xml::empty_element(xml::qualify(root.name.prefix(), "link"),
                                {{"href", percent_encode_path(rootfile.path)},
                                 {"rel", "alternate"},
                                 {"media-type", rootfile.media_type}});
  }
  if (links.empty()) return;
  splices.append_child(
      root, fmt::format("<{0}>{1}</{0}>", xml::qualify(root.name.prefix(), "links"), links));
  draft.apply(container::container_xml_path, splices);
}

void upgrade_package(Draft& draft, const std::string& path, std::vector<std::string>& warnings) {
  require_clear(draft);
  link_to_other_formats(draft);
  draft.put(path, with_epub3_doctype(declared_as_utf8(draft.read_text(path)), draft.limits()));
  PackageEditor editor(draft, path);
  Navigation navigation = navigation_of(editor);
  if (navigation.page_list.empty()) navigation.page_list = read_page_map(editor);

  upgrade_metadata(editor);
  std::ranges::move(upgrade_documents(editor), std::back_inserter(warnings));
  editor.splices().set_attribute(*editor.package().element, "version", "3.0");
  editor.commit();

  declare_fixed_layout(editor, warnings);
  move_tours(editor, navigation);
  drop_obsolete_package_markup(editor);
  if (const opf::Item* cover = cover_item_of(editor.package()))
    editor.set_property(*cover, "cover-image");
  link_to_non_linear_items(editor.package(), declare_needs(editor), navigation);
  if (editor.package().first_item_with("nav") == nullptr)
    add_navigation_document(editor, navigation);
  editor.touch();
  editor.commit();
}

}  // namespace

std::vector<std::string> upgrade(Draft& draft) {
  std::vector<std::string> warnings;
  for (const std::string& path : package_paths(draft)) {
    if (!PackageEditor(draft, path).is_epub3()) upgrade_package(draft, path, warnings);
  }
  return warnings;
}

}  // namespace octavo::edit
