#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

constexpr std::array<std::string_view, 7> package_parts{
    "metadata", "manifest", "spine", "tours", "guide", "bindings", "collection"};
constexpr std::size_t required_package_parts = 3;

std::size_t rank_of_part(const xml::Element* part) {
  return static_cast<std::size_t>(std::ranges::find(package_parts, part->name.local) -
                                  package_parts.begin());
}

void sort_package_parts(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    const xml::Element& root = page.document().root();
    std::vector<const xml::Element*> parts;
    parts.reserve(root.children.size());
    for (const xml::Element& child : root.children) parts.push_back(&child);
    if (root.name.local != "package" ||
        std::ranges::count(parts, package_parts.size(), rank_of_part) > 0)
      return;
    for (std::size_t rank = 0; rank < required_package_parts; ++rank) {
      if (std::ranges::count(parts, rank, rank_of_part) > 0) continue;
      const std::string name = xml::qualify(root.name.prefix(), package_parts.at(rank));
      page.splices().append_child(root, fmt::format("<{0}>\n</{0}>", name));
      mending.revealed.insert(page.path());
      mending.note(page.path(), "added the missing <{}>", name);
    }
    if (std::ranges::is_sorted(parts, {}, rank_of_part)) return;
    std::ranges::stable_sort(parts, {}, rank_of_part);
    for (std::size_t i = 0; i < parts.size(); ++i)
      page.splices().replace(root.children[i].outer(),
                             std::string(parts[i]->outer().in(page.document().text())));
    mending.note(page.path(), "put the parts of the package in order");
  });
}

Prospect if_part_of_package(const Fault& fault) {
  return possible_if(is_in_package(fault) &&
                     is_about(fault, {"package", "metadata", "manifest", "spine", "tours", "guide",
                                      "bindings", "collection"}));
}

Prospect if_package_ends_early(const Fault& fault) {
  return possible_if(is_about(fault, {"package"}));
}

}  // namespace

extern constexpr Repair order_package{
    .name = "order-package",
    .stage = Stage::prolog,
    .summary =
        "Gives the package its metadata, manifest and spine, and puts its parts in the required "
        "order.",
    .bad = "<metadata/><guide/><spine/><manifest/>",
    .good = "<metadata/><manifest/><spine/><guide/>",
    .answers = {{rule::element_too_early, if_part_of_package},
                {rule::element_misplaced, if_part_of_package},
                {rule::element_incomplete, if_package_ends_early}},
    .apply = sort_package_parts};

}  // namespace octavo::repair
