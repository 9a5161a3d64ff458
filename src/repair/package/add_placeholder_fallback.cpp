#include <set>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "check/catalogue/references.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

/// Stands in for whatever a reading system cannot show.
constexpr std::string_view placeholder_image =
    R"(<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="24" height="24">
  <path d="M1 1h22v22H1zM1 1l22 22M23 1L1 23" fill="none" stroke="gray"/>
</svg>
)";

void fall_back_on_placeholder(FaultyPackage& opf) {
  Draft& draft = opf.mending.draft;
  std::string id;
  std::set<const opf::Item*> done;
  for (const Fault& fault : opf.mending.faults) {
    const opf::Item* item = opf.package.item_by_path(fault[key::path]);
    if (item == nullptr || !done.insert(item).second) continue;
    if (id.empty()) {
      const std::string path =
          draft.unused_path(fmt::format("{}placeholder.svg", folder_of(opf.package.path)));
      draft.put(path, std::string(placeholder_image));
      id = opf.editor.add_item(path, media_type::svg);
    }
    opf.splices.set_attribute(*item->element, "fallback", id);
    opf.note_for_review("a placeholder now stands in for {} where {} is not supported",
                        item->target.path, item->media_type);
  }
}

}  // namespace

extern constexpr Repair add_placeholder_fallback{
    .name = "add-placeholder-fallback",
    .safety = Safety::thorough,
    .stage = Stage::unlisted_files,
    .summary =
        "Gives a file in a format that reading systems need not support a placeholder as its "
        "fallback. Those that support it still show it.",
    .bad = R"(<item href="plan.bmp" media-type="image/bmp"/>)",
    .good = R"(<item href="plan.bmp" media-type="image/bmp" fallback="placeholder.svg"/>)",
    .answers = {{rule::foreign_resource_without_fallback, perhaps}},
    .apply = in_each_package<fall_back_on_placeholder>};

}  // namespace octavo::repair
