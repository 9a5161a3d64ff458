#include <algorithm>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

bool is_optional_section(const Fault& fault) {
  if (is_in_overlay(fault)) return is_about(fault, {"seq"});
  return is_about(
      fault, {"guide", "tours", "tour", "bindings", "collection", "pageList", "navList", "links"});
}

bool holds_entries(const xml::Element& section) {
  return std::ranges::any_of(section.descendants(), [](const xml::Element* inner) {
    return !is_one_of(inner->name.local, {"navLabel", "navInfo", "text"});
  });
}

void drop_empty_sections(Mending& mending) {
  edit_faulty_elements(
      mending, [&](Page& page, const xml::Element& section, const Fault& /*fault*/) {
        if (holds_entries(section)) return;
        page.splices().remove(section);
        mending.note(page.path(), "removed the empty <{}>", section.name.qualified);
      });
}

Prospect if_optional_section(const Fault& fault) { return possible_if(is_optional_section(fault)); }

}  // namespace

extern constexpr Repair remove_empty_section{
    .name = "remove-empty-section",
    .stage = Stage::ncx,
    .summary =
        "Removes a guide, a page list or another optional part of the package, the NCX or an "
        "overlay that has no entries.",
    .bad = "</spine><guide/></package>",
    .good = "</spine></package>",
    .answers = {{rule::element_incomplete, if_optional_section}},
    .apply = drop_empty_sections};

}  // namespace octavo::repair
