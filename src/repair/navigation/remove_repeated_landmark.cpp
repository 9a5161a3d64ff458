#include <string_view>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/navigation.hpp"
#include "publication/element_meaning.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/nav_document.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

bool is_shown(const FaultyPackage& opf, const Page& page, const xml::Element& nav) {
  return !nav.has("hidden") &&
         opf.package.itemref_of(*opf.package.item_by_path(page.path())) != nullptr;
}

void drop_faulty_landmarks(FaultyPackage& opf, Page& page, const xml::Element& nav) {
  const auto faults = opf.mending.faults_in(page.path());
  StringSet seen;
  for (const xml::Element* entry : nav.descendants_named(xml::Ns::xhtml, "li")) {
    const xml::Element* link = entry->child(xml::Ns::xhtml, "a");
    if (link == nullptr || entry->children.size() > 1 || faults_within(faults, *link).empty())
      continue;
    const std::string_view type = link->value(xml::Ns::epub, "type");
    if (type.empty() ||
        seen.insert(to_lower(fmt::format("{} {}", type, link->value("href")))).second)
      continue;
    page.splices().remove(*entry);
    opf.mending.note(page.path(), R"(removed the second "{}" landmark for "{}")", type,
                     link->value("href"));
  }
}

void drop_repeated_landmarks(Mending& mending) {
  edit_nav_documents(mending, [&](FaultyPackage& opf, Page& page) {
    for (const xml::Element* nav : typed_navs(page)) {
      if (has_epub_type(*nav, "landmarks") && !is_shown(opf, page, *nav))
        drop_faulty_landmarks(opf, page, *nav);
    }
  });
}

}  // namespace

extern constexpr Repair remove_repeated_landmark{
    .name = "remove-repeated-landmark",
    .stage = Stage::navigation,
    .summary = "Removes a landmark that has the type and the target of an earlier one.",
    .bad = R"(<li><a epub:type="toc" href="toc.xhtml">Contents</a></li>, twice)",
    .good = R"(<li><a epub:type="toc" href="toc.xhtml">Contents</a></li>)",
    .answers = {{rule::repeated_landmark, perhaps}},
    .apply = drop_repeated_landmarks};

}  // namespace octavo::repair
