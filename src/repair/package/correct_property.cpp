#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/prefixes.hpp"
#include "publication/vocabularies.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/prefixes.hpp"

namespace octavo::repair {
namespace {

bool is_rendition_term(std::string_view term) {
  return is_one_of(term, {"page-spread-center", "layout-pre-paginated", "layout-reflowable",
                          "align-x-center", "spread-none", "layout", "orientation", "spread"});
}

/// Empty if nothing is near.
std::string property_meant(const Fault& fault) {
  const std::string& written = fault[key::property];
  const std::size_t start = written.find(':') + 1;
  if (fault.is(rule::prefix_undeclared)) {
    const std::string prefix = to_lower(fault[key::prefix]);
    // Each element of Dublin Core is one of its terms too.
    if (is_one_of(prefix, {"dc", "dcterm"})) return "dcterms:" + written.substr(start);
    const bool reserved =
        std::ranges::count(vocabulary::reserved, prefix, &PrefixMapping::prefix) > 0;
    return reserved && prefix != fault[key::prefix] ? prefix + ':' + written.substr(start) : "";
  }
  if (is_rendition_term(written)) return "rendition:" + written;
  if (is_one_of(written, {"script", "scripts", "javascript"})) return "scripted";
  const std::string& near = fault[key::suggestion].meant;
  return near.empty() ? "" : written.substr(0, start) + near;
}

void respell_properties(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    StringMap<std::string> meanings;
    for (const Fault& fault : mending.faults_in(page.path()))
      meanings.emplace(fault[key::property], property_meant(fault));
    for (const xml::Element* element : page.elements()) {
      if (!element->children.empty() ||
          faults_within(mending.faults_in(page.path()), *element).empty())
        continue;
      for (const std::string_view name : {"property", "properties", "rel", "scheme"}) {
        std::vector<std::string_view> terms = words(element->value(name));
        for (std::string_view& term : terms) {
          const std::string* meant = lookup(meanings, term);
          if (meant == nullptr) continue;
          mending.note(page.path(), R"(changed the property "{}" to "{}")", term, *meant);
          term = *meant;
        }
        if (terms != words(element->value(name)))
          page.splices().set_attribute(*element, name, join(terms, " "));
      }
    }
  });
}

Prospect if_property_is_clear(const Fault& fault) {
  return possible_if(is_in_package(fault) && !property_meant(fault).empty());
}

}  // namespace

extern constexpr Repair correct_property{
    .name = "correct-property",
    .stage = Stage::manifest,
    .summary = "Corrects the spelling or the prefix of a property in the package.",
    .bad = R"(<itemref idref="p1" properties="page-spread-center"/>)",
    .good = R"(<itemref idref="p1" properties="rendition:page-spread-center"/>)",
    .answers = {{rule::package_property_undefined, if_property_is_clear},
                {rule::prefix_undeclared, if_property_is_clear}},
    .apply = respell_properties};

}  // namespace octavo::repair
