#include <string>
#include <vector>

#include <fmt/core.h>

#include "check/catalogue/references.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/nav_document.hpp"
#include "repair/navigation/ncx_writer.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void list_unreachable_pages(Mending& mending) {
  edit_nav_documents(mending, [&](FaultyPackage& opf, Page& page) {
    const xml::Element* body = page.document().root().child(xml::Ns::xhtml, "body");
    std::vector<NavEntry> entries;
    for (const opf::Item* item : opf.faulty(opf.package.manifest.items)) {
      const std::string& path = item->target.path;
      if (body == nullptr || !mending.draft.has(path)) continue;
      entries.push_back({name_of_page(mending.draft, path), Target{path}});
      mending.note(page.path(), "added a hidden link to {}, which is non-linear", path);
    }
    if (entries.empty()) return;
    // A rule such as nav {display: block} would override the attribute alone.
    page.splices().append_child(
        *body, fmt::format("<nav hidden=\"hidden\" style=\"display: none\"><ol>\n{}\n</ol></nav>",
                           nav_list_items(page.path(), entries)));
  });
}

}  // namespace

extern constexpr Repair link_non_linear_item{
    .name = "link-non-linear-item",
    .stage = Stage::navigation,
    .summary =
        "Links to a non-linear page that nothing leads to, from a hidden list in the navigation "
        "document. The reading order stays.",
    .bad = R"(<itemref idref="cover" linear="no"/>, and no link to it)",
    .good = R"(<nav hidden="hidden"><ol><li><a href="cover.xhtml">Cover</a></li></ol></nav>)",
    .answers = {{rule::non_linear_item_unreachable}},
    .apply = list_unreachable_pages};

}  // namespace octavo::repair
