#include <algorithm>
#include <string>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/navigation.hpp"
#include "publication/element_meaning.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/nav_document.hpp"
#include "repair/navigation/ncx_writer.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

bool is_void(const xml::Element& element) {
  return is_blank(element.text) &&
         std::ranges::all_of(element.children, [](const xml::Element& child) {
           return is_one_of(child.name.local, {"li", "ol"}) && is_blank(child.tail) &&
                  is_void(child);
         });
}

void prune_nav_list(Mending& mending, Page& page, const xml::Element& parent) {
  for (const xml::Element& child : parent.children) {
    if (!is_one_of(child.name.local, {"li", "ol"})) continue;
    if (is_void(child)) {
      page.splices().remove(child);
      mending.note(page.path(), "removed an empty <{}>", child.name.local);
    } else {
      prune_nav_list(mending, page, child);
    }
  }
}

void empty_out_nav(FaultyPackage& opf, Page& page, const xml::Element& nav) {
  const xml::Element* list = nav.child(xml::Ns::xhtml, "ol");
  const bool has_links = !nav.descendants_named(xml::Ns::xhtml, "a").empty();
  if (has_links || (list != nullptr && !is_void(*list)))
    return prune_nav_list(opf.mending, page, nav);
  if (has_epub_type(nav, "toc")) {
    const std::string items = nav_list_items(page.path(), contents_of(opf.editor));
    if (items.empty()) return;
    if (list != nullptr) page.splices().remove(*list);
    page.splices().append_child(nav, fmt::format("<ol>\n{}\n</ol>", items));
    return opf.mending.note_for_review(page.path(), "filled the empty table of contents");
  }
  const opf::Item* item = opf.package.item_by_path(page.path());
  const bool shows_words =
      !is_blank(nav.all_text()) && !nav.has("hidden") && opf.package.itemref_of(*item) != nullptr;
  if (shows_words) {
    retire_nav(page, nav);
    if (list != nullptr) page.splices().remove(*list);
  } else {
    page.splices().remove(nav);
  }
  opf.mending.note(page.path(), R"(removed the empty list "{}")", nav.value(xml::Ns::epub, "type"));
}

void drop_empty_lists(Mending& mending) {
  edit_nav_documents(mending, [&](FaultyPackage& opf, Page& page) {
    for (const xml::Element* nav : typed_navs(page)) {
      if (!faults_within(mending.faults_in(page.path()), *nav).empty())
        empty_out_nav(opf, page, *nav);
    }
  });
}

Prospect sure_if_list(const Fault& fault) {
  return fault[key::element] == "ol" ? Prospect::certain : Prospect::possible;
}

}  // namespace

extern constexpr Repair remove_empty_list{
    .name = "remove-empty-list",
    .stage = Stage::navigation,
    .summary =
        "Removes an empty list from the navigation document, with its nav element. An empty table "
        "of contents is filled instead.",
    .bad = R"(<li><a href="c1.xhtml">One</a><ol/></li>)",
    .good = R"(<li><a href="c1.xhtml">One</a></li>)",
    .answers = {{rule::incomplete_nav_element, sure_if_list}},
    .apply = drop_empty_lists};

}  // namespace octavo::repair
