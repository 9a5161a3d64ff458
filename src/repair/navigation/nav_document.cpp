#include "repair/navigation/nav_document.hpp"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/path.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {

void edit_nav_documents(Mending& mending,
                        const std::function<void(FaultyPackage&, Page&)>& repair) {
  edit_faulty_packages(mending, [&](FaultyPackage& opf) {
    const opf::Item* nav = opf.package.first_item_with("nav");
    if (nav == nullptr || !mending.draft.has(nav->target.path)) return;
    edit_pages(mending, {&nav->target.path, 1}, [&](Page& page) { repair(opf, page); });
  });
}

std::vector<const xml::Element*> typed_navs(const Page& page) {
  std::vector<const xml::Element*> navs =
      page.document().root().descendants_named(xml::Ns::xhtml, "nav");
  std::erase_if(navs,
                [](const xml::Element* nav) { return !nav->attribute(xml::Ns::epub, "type"); });
  return navs;
}

void retire_nav(Page& page, const xml::Element& nav) {
  for (const xml::Attribute& attribute : nav.attributes) {
    if (attribute.name.is(xml::Ns::epub, "type"))
      page.splices().remove_attribute(nav, attribute.name.qualified);
  }
}

std::string nav_list_items(std::string_view path, const std::vector<NavEntry>& entries) {
  std::vector<std::string> items;
  for (const NavEntry& entry : entries) {
    std::string url = entry.target ? relative_url(path, entry.target->path) : "";
    if (entry.target && !entry.target->fragment.empty())
      url += '#' + percent_encode_path(entry.target->fragment);
    const std::string below =
        entry.children.empty()
            ? ""
            : fmt::format("<ol>\n{}\n</ol>", nav_list_items(path, entry.children));
    items.push_back(fmt::format(
        "<li>{}{}</li>",
        xml::text_element(url.empty() ? "span" : "a", {{"href", url}}, entry.label), below));
  }
  return join(items, "\n");
}

}  // namespace octavo::repair
