#include <string>
#include <vector>

#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/package.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/spine.hpp"
#include "check/catalogue/urls.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_missing_items(FaultyPackage& opf) {
  std::vector<const opf::Item*> missing;
  for (const opf::Item& item : opf.package.manifest.items) {
    const std::string& path = item.target.path;
    const bool is_absent = item.target.is_local()
                               ? !opf.mending.draft.has(path) || path == opf.package.path
                               : !opf.faults_of(item).empty();
    if (!is_absent) continue;
    missing.push_back(&item);
    opf.note_for_review(R"(removed the item "{}" from the manifest{}, as the book lacks its file)",
                        item.target.is_data() || item.href.empty() ? item.id : item.href,
                        opf.package.itemref_of(item) != nullptr ? " and the spine" : "");
  }
  opf.remove_items(missing);
}

Prospect if_item_without_href(const Fault& fault) {
  return possible_if(is_about(fault, {"item"}) && fault[key::attribute] == "href");
}

}  // namespace

extern constexpr Repair remove_missing_item{
    .name = "remove-missing-item",
    .safety = Safety::thorough,
    .stage = Stage::manifest,
    .summary =
        "Takes a file that the book lacks out of the manifest and the spine. What refers to it is "
        "then mended as a dead reference.",
    .bad = R"(<item id="c9" href="lost.xhtml"/> … <itemref idref="c9"/>)",
    .good = "(neither)",
    .answers = {{rule::listed_file_missing, perhaps},
                {rule::manifest_lists_package, perhaps},
                {rule::spine_item_remote, perhaps},
                {rule::data_url_in_package, perhaps},
                {rule::remote_resource, if_in_package},
                {rule::file_url, if_in_package},
                {rule::invalid_url, if_in_package},
                {rule::attribute_missing, if_item_without_href}},
    .apply = in_each_package<drop_missing_items>};

}  // namespace octavo::repair
