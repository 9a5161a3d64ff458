#include <set>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "check/catalogue/ncx.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_ncx_repeats(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& ncx) {
    const auto faults = mending.faults_in(ncx.path());
    std::set<std::pair<std::string_view, std::string_view>> pages;
    for (const xml::Element* parent : ncx.elements()) {
      std::set<std::pair<std::string_view, std::string_view>> languages;
      for (const xml::Element& child : parent->children) {
        if (faults_within(faults, child).empty()) continue;
        if (child.name.local == "pageTarget" && child.has("value") &&
            !pages.emplace(child.value("type"), child.value("value")).second) {
          ncx.splices().remove_attribute(child, "value");
          mending.note(ncx.path(), "removed the value of a page that an earlier one has too");
        }
        const auto language = child.attribute(xml::Ns::xml, "lang");
        if (language && is_one_of(child.name.local, {"navLabel", "navInfo"}) &&
            !languages.emplace(child.name.local, *language).second) {
          ncx.splices().remove_attribute(child, "xml:lang");
          mending.note(ncx.path(), "removed the language of a label that an earlier one has too");
        }
      }
    }
  });
}

}  // namespace

extern constexpr Repair remove_ncx_repeat{
    .name = "remove-ncx-repeat",
    .stage = Stage::ncx,
    .summary =
        "Removes the page number or the language that an entry of the NCX shares with an earlier "
        "one. Its label and its target stay.",
    .bad = R"(<pageTarget type="normal" value="7"> … <pageTarget type="normal" value="7">)",
    .good = R"(<pageTarget type="normal" value="7"> … <pageTarget type="normal">)",
    .answers = {{rule::repeated_page_target, perhaps},
                {rule::repeated_ncx_label_language, perhaps}},
    .apply = drop_ncx_repeats};

}  // namespace octavo::repair
