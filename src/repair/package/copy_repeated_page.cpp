#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/spine.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

/// A name for each further use of a file, found without trying all those before it.
std::string path_of_copy(const Draft& draft, std::string_view path, int use) {
  const std::size_t stem =
      path.size() - (extension_of(path).empty() ? 0 : extension_of(path).size() + 1);
  return draft.unused_path(fmt::format("{}-{}{}", path.substr(0, stem), use, path.substr(stem)));
}

void copy_repeated_pages(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  Draft& draft = opf.mending.draft;
  // A short spine must not make a huge book.
  std::uint64_t room = draft.limits().document_size;
  std::map<const opf::Item*, int> uses;
  for (const opf::Itemref& itemref : opf.package.spine.items) {
    const opf::Item* item = opf.package.item_by_id(itemref.idref);
    if (item == nullptr || !draft.has(item->target.path) || ++uses[item] == 1) continue;
    const std::string& path = item->target.path;
    if (draft.size_of(path) > room) return;
    room -= draft.size_of(path);
    const std::string copy = path_of_copy(draft, path, uses[item]);
    draft.copy(copy, draft, path);
    std::vector<std::string_view> properties = words(item->properties);
    std::erase_if(properties,
                  [](std::string_view word) { return is_one_of(word, {"nav", "cover-image"}); });
    opf.splices.set_attribute(*itemref.element, "idref",
                              opf.editor.add_item(copy, item->media_type, join(properties, " ")));
    opf.mending.successors.emplace_back(path, copy);
    opf.note_for_review("the spine has {} once more, and now shows the copy {} there", path, copy);
  }
}

}  // namespace

extern constexpr Repair copy_repeated_page{
    .name = "copy-repeated-page",
    .safety = Safety::thorough,
    .stage = Stage::file_names,
    .summary = "Copies a page that is in the spine twice, so that a reader still meets it twice.",
    .bad = R"(<itemref idref="blank"/> … <itemref idref="blank"/>)",
    .good = R"(<itemref idref="blank"/> … <itemref idref="blank-2.xhtml"/>)",
    .answers = {{rule::itemref_repeated, perhaps}, {rule::item_twice_in_epub2_spine, perhaps}},
    .apply = in_each_package<copy_repeated_pages>};

}  // namespace octavo::repair
