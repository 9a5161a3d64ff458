#include <string>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/xml.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/ncx_writer.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

bool has_no_entries(const Draft& draft, const std::string& path) {
  return !draft.has(path) || !contains(to_lower(draft.read_text(path)), "navmap");
}

void restore_ncx(FaultyPackage& opf) {
  Mending& mending = opf.mending;
  const opf::Item* item = opf.package.item_by_id(opf.package.spine.toc);
  if (item == nullptr || item->media_type != media_type::ncx || item->href.empty() ||
      !item->target.is_local())
    return;
  const std::string& path = item->target.path;
  if (mending.faults_in(path).empty()) return;
  if (has_no_entries(mending.draft, path)) {
    mending.draft.put(path, ncx_for(opf.editor, path));
    return mending.note(path, "written, as the book had no NCX with entries");
  }
  edit_pages(mending, {&path, 1}, [&](Page& ncx) {
    const xml::Element* map = ncx.document().root().child(xml::Ns::ncx, "navMap");
    if (map == nullptr || !map->name.prefix().empty() ||
        !map->descendants_named(xml::Ns::ncx, "navPoint").empty())
      return;
    const std::string points = nav_points(path, contents_of(opf.editor));
    if (points.empty()) return;
    ncx.splices().append_child(*map, trim(points));
    mending.note(path, "filled the empty table of contents");
  });
}

Prospect if_ncx_file(const Fault& fault) { return possible_if(is_in_ncx(fault)); }

Prospect if_nav_map_is_empty(const Fault& fault) {
  return possible_if(is_about(fault, {"navMap", "ncx"}));
}

}  // namespace

extern constexpr Repair write_ncx{
    .name = "write-ncx",
    .stage = Stage::ncx,
    .summary =
        "Fills an NCX that is absent or has no entries, from the navigation document or else from "
        "the spine.",
    .bad = "<navMap/>",
    .good = R"(<navMap><navPoint id="point-1" playOrder="1">…</navPoint></navMap>)",
    .answers = {{rule::listed_file_missing, if_ncx_file},
                {rule::xml_not_well_formed, if_ncx_file},
                {rule::element_incomplete, if_nav_map_is_empty}},
    .apply = in_each_package<restore_ncx>};

}  // namespace octavo::repair
