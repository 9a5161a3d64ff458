#include <optional>
#include <string>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/package.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/urls.hpp"
#include "container/container.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

/// The ids of the items whose loss a reader would notice.
StringSet ids_in_use(const opf::Package& package) {
  StringSet ids{std::string(package.spine.toc)};
  for (const opf::Itemref& itemref : package.spine.items) ids.emplace(itemref.idref);
  for (const opf::Item& item : package.manifest.items)
    ids.insert({std::string(item.fallback), std::string(item.media_overlay)});
  ids.erase("");
  return ids;
}

bool is_part_of_container(const opf::Item& item, const opf::Package& package) {
  const std::string& path = item.target.path;
  return path == package.path || path == container::mimetype_path ||
         (path.starts_with(container::meta_inf_folder) && extension_of(path) == "xml");
}

void drop_unused_items(FaultyPackage& opf) {
  const Draft& draft = opf.mending.draft;
  const StringSet ids = ids_in_use(opf.package);
  std::optional<StringSet> files;
  std::vector<const opf::Item*> idle;
  for (const opf::Item& item : opf.package.manifest.items) {
    const std::string& path = item.target.path;
    if (ids.contains(item.id) || item.has_property("nav")) continue;
    if (is_part_of_container(item, opf.package)) {
      opf.note(R"(removed the item "{}", which lists no resource)", item.id);
    } else if (item.target.is_local() ? !draft.has(path) : !opf.faults_of(item).empty()) {
      if (!files) files = files_in_use(opf.mending.draft);
      if (files->contains(path)) continue;
      opf.note("removed the item for {}, which is absent and unused",
               item.target.is_data() ? "a data URL" : path);
    } else {
      continue;
    }
    idle.push_back(&item);
  }
  opf.remove_items(idle);
}

Prospect if_item_lacks_href(const Fault& fault) {
  return possible_if(is_about(fault, {"item"}) && fault[key::attribute] == "href");
}

}  // namespace

extern constexpr Repair remove_unused_item{
    .name = "remove-unused-item",
    .stage = Stage::unlisted_files,
    .summary =
        "Removes an item that nothing uses, if its file is absent or is no resource, as the "
        "package itself is none.",
    .bad = R"(<item id="thumbs" href="Thumbs.db"/>)",
    .good = "(no such item)",
    .answers = {{rule::listed_file_missing, perhaps},
                {rule::manifest_lists_package, perhaps},
                {rule::item_in_meta_inf, perhaps},
                {rule::attribute_missing, if_item_lacks_href},
                {rule::remote_resource, if_in_package},
                {rule::data_url_in_package, perhaps},
                {rule::file_url, if_in_package}},
    .apply = in_each_package<drop_unused_items>};

}  // namespace octavo::repair
