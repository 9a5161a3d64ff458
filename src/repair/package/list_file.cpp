#include <string>
#include <string_view>

#include "base/string_map.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/spine.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/file_types.hpp"
#include "syntax/url.hpp"

namespace octavo::repair {
namespace {

/// The type of a remote file shows in its name at best, and else in what uses it.
std::string_view likely_remote_type(std::string_view url, std::string_view user) {
  const std::string_view named = media_type::by_extension(url.substr(0, url.find('?')));
  if (named != media_type::unknown && named != media_type::xhtml) return named;
  return media_type::by_extension(user) == media_type::css ? "font/woff2" : "video/mp4";
}

void list_used_files(FaultyPackage& opf) {
  const Draft& draft = opf.mending.draft;
  StringSet listed;
  for (const Fault& fault : opf.mending.faults) {
    const std::string& path = fault[key::path];
    const bool is_ours =
        fault.path == opf.package.path || opf.package.item_by_path(fault.path) != nullptr;
    if (!is_ours || path == opf.package.path || opf.package.item_by_path(path) != nullptr ||
        !listed.insert(path).second)
      continue;
    if (draft.has(path)) {
      const std::string_view type = evident_media_type(draft, path);
      opf.editor.add_item(path, type.empty() ? media_type::by_extension(path) : type);
      opf.mending.revealed.insert(path);
    } else if (path.starts_with("http") && !scheme_of(path).empty() &&
               fault.path != opf.package.path) {
      opf.editor.add_remote_item(path, likely_remote_type(path, fault.path));
    } else {
      continue;
    }
    opf.note("listed {} in the manifest", path);
  }
}

}  // namespace

extern constexpr Repair list_file{
    .name = "list-file",
    .stage = Stage::unlisted_files,
    .summary =
        "Adds to the manifest a file that the book has and uses, or remote audio, video or a font.",
    .bad = R"(<img src="map.png"/>, and no item for it)",
    .good = R"(<item id="map.png" href="map.png" media-type="image/png"/>)",
    .answers = {{rule::referenced_file_not_in_manifest, perhaps},
                {rule::fragment_of_file_not_in_manifest, perhaps},
                {rule::guide_target_not_in_manifest, perhaps}},
    .apply = in_each_package<list_used_files>};

}  // namespace octavo::repair
