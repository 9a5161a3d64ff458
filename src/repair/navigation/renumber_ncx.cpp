#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/string_map.hpp"
#include "check/catalogue/ncx.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

/// Z39.86 §8.4.3: from 1 without gaps, and the same number exactly for the same target. The order
/// that the numbers gave is kept if all entries have one, since pages and chapters interleave.
void renumber_play_order(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& ncx) {
    std::vector<const xml::Element*> entries = ncx.elements();
    std::erase_if(entries, [](const xml::Element* each) { return !each->has("playOrder"); });
    const auto order_of = [](const xml::Element* entry) {
      return parse_integer<std::int64_t>(entry->value("playOrder"));
    };
    const bool has_pages = std::ranges::any_of(
        entries, [](const xml::Element* each) { return each->name.local != "navPoint"; });
    if (has_pages && std::ranges::all_of(entries, [&](const xml::Element* each) {
          return order_of(each).has_value();
        }))
      std::ranges::stable_sort(entries, {}, order_of);
    StringMap<std::size_t> numbers;
    for (const xml::Element* entry : entries) {
      const xml::Element* content = entry->child(xml::Ns::ncx, "content");
      const std::string target = content != nullptr && content->has("src")
                                     ? std::string(content->attribute("src").value_or(""))
                                     : fmt::format("<{}>", entry->span.begin);
      const std::string number =
          std::to_string(numbers.try_emplace(target, numbers.size() + 1).first->second);
      if (entry->value("playOrder") == number) continue;
      ncx.splices().set_attribute(*entry, "playOrder", number);
      mending.note(ncx.path(), "renumbered a playOrder");
    }
  });
}

}  // namespace

extern constexpr Repair renumber_ncx{
    .name = "renumber-ncx",
    .stage = Stage::ncx,
    .summary =
        "Numbers the entries of the NCX from 1 without gaps, with one number for each target.",
    .bad = R"(playOrder="0" … playOrder="5")",
    .good = R"(playOrder="1" … playOrder="2")",
    .answers = {{rule::play_order_not_a_number},
                {rule::play_order_without_one},
                {rule::gap_in_play_order},
                {rule::shared_play_order},
                {rule::split_play_order}},
    .apply = renumber_play_order};

}  // namespace octavo::repair
