#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <utility>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/spine.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_guide_references(FaultyPackage& opf) {
  std::set<std::pair<std::string, std::string>> seen;
  std::size_t dropped = 0;
  for (const opf::GuideReference* reference : opf.faulty(opf.package.guide.references)) {
    const auto faults = opf.faults_of(*reference);
    const bool only_repeats = std::ranges::all_of(
        faults, [](const Fault& fault) { return fault.is(rule::guide_reference_repeated); });
    if (only_repeats && seen.emplace(to_lower(reference->type), to_lower(reference->href)).second)
      continue;
    if (!only_repeats && !reference->href.empty() && reference->type.empty()) {
      opf.splices.set_attribute(*reference->element, "type", "other.unknown");
      opf.note(R"(gave the guide's reference to "{}" a type)", reference->href);
      continue;
    }
    opf.splices.remove(*reference->element);
    opf.note(R"(removed the guide's reference to "{}", which {})", reference->href,
             only_repeats ? "it has twice" : "is no page of the book");
    ++dropped;
  }
  if (dropped > 0 && dropped == opf.package.guide.element->children.size())
    opf.splices.remove(*opf.package.guide.element);
}

Prospect if_of_reference(const Fault& fault) { return possible_if(is_about(fault, {"reference"})); }

}  // namespace

extern constexpr Repair remove_guide_reference{
    .name = "remove-guide-reference",
    .stage = Stage::navigation,
    .summary = "Removes an entry of the guide that leads to no page, or that repeats another.",
    .bad = R"(<reference type="toc" href="deleted.xhtml"/>)",
    .good = "(no such entry)",
    .answers = {{rule::guide_target_not_in_manifest},
                {rule::guide_target_not_content},
                {rule::guide_reference_repeated},
                {rule::attribute_missing, if_of_reference}},
    .apply = in_each_package<drop_guide_references>};

}  // namespace octavo::repair
