#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/href.hpp"
#include "syntax/path.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

std::string page_targets_from(const Draft& draft, const std::string& map_path,
                              std::string_view ncx_path) {
  const auto map = xml::Document::parse(draft.read_text(map_path), draft.limits());
  std::string targets;
  for (const xml::Element& page : map.root().children) {
    const Href target = resolve_href(map_path, page.value("href"));
    if (page.value("name").empty() || !draft.has(target.path)) continue;
    const std::string url = relative_url(ncx_path, target.path) +
                            (target.fragment ? '#' + percent_encode_path(*target.fragment) : "");
    targets += fmt::format("<pageTarget type=\"{}\"><navLabel>{}</navLabel>{}</pageTarget>\n",
                           is_digits(page.value("name")) ? "normal" : "front",
                           xml::text_element("text", {}, page.value("name")),
                           xml::empty_element("content", {{"src", url}}));
  }
  return targets;
}

void move_page_map_to_ncx(FaultyPackage& opf) {
  const xml::Element& spine = *opf.package.spine.element;
  const Draft& draft = opf.mending.draft;
  if (opf.faults.empty()) return;
  const opf::Item* map = opf.package.item_by_id(spine.value("page-map"));
  const opf::Item* ncx_item = opf.package.item_by_id(opf.package.spine.toc);
  opf.splices.remove_attribute(spine, "page-map");
  opf.note_for_review("removed Adobe's page-map attribute from the spine");
  if (map == nullptr || ncx_item == nullptr || !draft.has(map->target.path) ||
      !draft.has(ncx_item->target.path))
    return;
  edit_pages(opf.mending, {&ncx_item->target.path, 1}, [&](Page& ncx) {
    const xml::Element& root = ncx.document().root();
    const xml::Element* contents = root.child(xml::Ns::ncx, "navMap");
    const std::string targets = page_targets_from(draft, map->target.path, ncx.path());
    if (contents == nullptr || root.child(xml::Ns::ncx, "pageList") != nullptr || targets.empty())
      return;
    ncx.splices().insert_after(*contents, fmt::format("<pageList>\n{}</pageList>", targets));
    opf.mending.note(ncx.path(), "added a page list with the pages of {}", map->target.path);
  });
}

Prospect if_page_map(const Fault& fault) {
  return possible_if(fault[key::attribute] == "page-map");
}

}  // namespace

extern constexpr Repair convert_page_map{
    .name = "convert-page-map",
    .stage = Stage::ncx,
    .summary = "Moves the page numbers of Adobe's page map to the NCX, where EPUB has them.",
    .bad = R"(<spine toc="ncx" page-map="map">)",
    .good = R"(<spine toc="ncx">, and a <pageList> in the NCX)",
    .answers = {{rule::attribute_not_allowed, if_page_map}},
    .apply = in_each_package<move_page_map_to_ncx>};

}  // namespace octavo::repair
