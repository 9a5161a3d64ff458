#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/prefixes.hpp"
#include "repair/mending.hpp"
#include "repair/package/prefix_list.hpp"
#include "syntax/prefixes.hpp"
#include "syntax/url.hpp"

namespace octavo::repair {
namespace {

/// The mappings that `text` has, wherever the spaces are around its colons.
std::vector<PrefixMapping> loose_mappings(std::string_view text) {
  std::vector<PrefixMapping> mappings;
  std::string_view prefix;
  for (std::string_view word : words(text)) {
    drop_prefix(word, ":");
    const std::size_t colon = word.find_first_of(":=");
    if (word.empty()) continue;
    if (colon == std::string_view::npos || colon + 1 == word.size()) {
      prefix = word.substr(0, colon);
    } else if (!prefix.empty()) {
      mappings.push_back({std::exchange(prefix, {}), word});
    } else if (!scheme_of(word.substr(colon + 1)).empty()) {
      mappings.push_back({word.substr(0, colon), word.substr(colon + 1)});
    }
  }
  return mappings;
}

void rewrite_prefix_lists(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    StringSet barred{"_"};
    for (const Fault& fault : mending.faults_in(page.path())) {
      if (fault.is(rule::prefix_url_invalid) || fault.is(rule::prefix_for_default_vocabulary) ||
          fault.is(rule::prefix_for_dublin_core_elements))
        barred.insert(fault[key::prefix]);
    }
    PrefixAttribute attribute(page);
    const std::string spaced = replace_all(attribute.written(), "\u00A0", " ");
    std::vector<std::string> kept;
    for (const auto& [prefix, url] : loose_mappings(spaced)) {
      if (xml::is_ncname(prefix) && barred.emplace(prefix).second)
        kept.push_back(fmt::format("{}: {}", prefix, url));
    }
    const std::string meant = join(kept, " ");
    attribute.set(meant);
    if (page.splices().apply() != page.document().text())
      mending.note(page.path(), R"(changed the prefixes "{}" to "{}")", attribute.written(), meant);
  });
}

}  // namespace

extern constexpr Repair correct_prefix_list{
    .name = "correct-prefix-list",
    .stage = Stage::metadata,
    .summary = "Writes a list of prefixes in its proper form, without the mappings that cannot be.",
    .bad = R"(prefix="cc:http://creativecommons.org/ns# foaf:")",
    .good = R"(prefix="cc: http://creativecommons.org/ns#")",
    .answers = {{rule::prefix_outer_whitespace, perhaps},
                {rule::prefix_empty, perhaps},
                {rule::prefix_not_a_name, perhaps},
                {rule::prefix_without_colon, perhaps},
                {rule::prefix_without_space, perhaps},
                {rule::prefix_odd_space_before_url, perhaps},
                {rule::prefix_odd_space_after_url, perhaps},
                {rule::prefix_without_url, perhaps},
                {rule::prefix_url_invalid, perhaps},
                {rule::prefix_underscore, perhaps},
                {rule::prefix_for_default_vocabulary, perhaps},
                {rule::prefix_for_dublin_core_elements, perhaps}},
    .apply = rewrite_prefix_lists};

}  // namespace octavo::repair
