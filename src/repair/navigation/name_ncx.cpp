#include <algorithm>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "check/catalogue/grammar.hpp"
#include "check/catalogue/spine.hpp"
#include "edit/junk.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/ncx_writer.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

/// The NCX that the book has but does not list. Empty if there is no telling which, or whose.
std::string unlisted_ncx(const FaultyPackage& opf) {
  const Draft& draft = opf.mending.draft;
  std::vector<std::string> paths = draft.paths();
  std::erase_if(paths, [&](const std::string& path) {
    return media_type::by_extension(path) != media_type::ncx || is_junk(path) ||
           opf.package.item_by_path(path) != nullptr;
  });
  return paths.size() == 1 && package_paths(draft).size() == 1 ? paths[0] : "";
}

void point_spine_at_ncx(FaultyPackage& opf) {
  const opf::Package& package = opf.package;
  const xml::Element& spine = *package.spine.element;
  const opf::Item* named = package.item_by_id(package.spine.toc);
  if (opf.faults.empty() ||
      (named != nullptr && !named->id.empty() && named->media_type == media_type::ncx))
    return;
  const auto listed =
      std::ranges::find(package.manifest.items, media_type::ncx, &opf::Item::media_type);
  if (listed != package.manifest.items.end()) {
    opf.splices.set_attribute(spine, "toc", opf.editor.id_of(*listed));
    opf.mending.revealed.insert(listed->target.path);
    return opf.note("made the spine name the NCX, {}", listed->target.path);
  }
  if (opf.editor.is_epub3()) {
    if (!spine.has("toc")) return;
    opf.splices.remove_attribute(spine, "toc");
    if (named != nullptr) opf.mending.revealed.insert(named->target.path);
    return opf.note("removed the spine's toc attribute, as there is no NCX");
  }
  Draft& draft = opf.mending.draft;
  std::string path = unlisted_ncx(opf);
  if (path.empty()) {
    path = draft.unused_path(fmt::format("{}toc.ncx", folder_of(package.path)));
    draft.put(path, ncx_for(opf.editor, path));
    opf.mending.note(path, "written, as the book had no NCX");
  }
  opf.mending.revealed.insert(path);
  if (named != nullptr) opf.mending.revealed.insert(named->target.path);
  opf.splices.set_attribute(spine, "toc", opf.editor.add_item(path, media_type::ncx));
  opf.note("listed {} as the NCX", path);
}

Prospect if_toc_of_spine(const Fault& fault) {
  return possible_if(is_about(fault, {"spine"}) && fault[key::attribute] == "toc");
}

}  // namespace

extern constexpr Repair name_ncx{.name = "name-ncx",
                                 .stage = Stage::spine,
                                 .summary =
                                     "Makes the spine name the NCX. An EPUB 2 book that has none "
                                     "gets one, from the contents that it has.",
                                 .bad = "<spine>",
                                 .good = R"(<spine toc="ncx">)",
                                 .answers = {{rule::toc_attribute_missing},
                                             {rule::toc_attribute_names_no_ncx},
                                             {rule::toc_item_not_ncx, perhaps},
                                             {rule::item_id_unknown, perhaps},
                                             {rule::attribute_missing, if_toc_of_spine},
                                             {rule::attribute_value_invalid, if_toc_of_spine}},
                                 .apply = in_each_package<point_spine_at_ncx>};

}  // namespace octavo::repair
