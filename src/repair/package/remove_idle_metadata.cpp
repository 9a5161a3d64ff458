#include <algorithm>
#include <set>
#include <string_view>
#include <tuple>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/metadata.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void drop_idle_entries(FaultyPackage& opf) {
  const auto refines_nothing = [&](const opf::Written& part) {
    return std::ranges::count(opf.faults_of(part), &rule::refines_unknown_id, &Fault::rule) > 0;
  };
  StringSet repeated;
  for (const Fault& fault : opf.faults) {
    if (!fault.is(rule::refines_unknown_id)) repeated.insert(fault[key::property]);
  }
  std::set<std::tuple<std::string_view, std::string_view, std::string_view>> seen;
  for (const opf::Meta& meta : opf.package.metadata.entries) {
    if (refines_nothing(meta)) {
      opf.editor.remove_with_refinements(meta);
      opf.note(R"(removed the {} "{}", which refines nothing)", meta.name, meta.value);
    } else if (meta.kind == opf::Meta::Kind::property && repeated.contains(meta.name) &&
               !seen.emplace(meta.name, meta.refines, meta.value).second) {
      opf.splices.remove(*meta.element);
      opf.note(R"(removed the second {} "{}")", meta.name, meta.value);
    }
  }
  for (const opf::Link& link : opf.package.metadata.links) {
    if (!refines_nothing(link)) continue;
    opf.editor.remove_with_refinements(link);
    opf.note(R"(removed the link to "{}", which refines nothing)", link.href);
  }
}

}  // namespace

extern constexpr Repair remove_idle_metadata{
    .name = "remove-idle-metadata",
    .stage = Stage::attributes,
    .summary = "Removes metadata that refines nothing, or only repeats what another element says.",
    .bad = R"(<meta refines="#deleted" property="role">aut</meta>)",
    .good = "(no such element)",
    .answers = {{rule::refines_unknown_id},
                {rule::refinement_repeated, perhaps},
                {rule::metadata_repeated, perhaps}},
    .apply = in_each_package<drop_idle_entries>};

}  // namespace octavo::repair
