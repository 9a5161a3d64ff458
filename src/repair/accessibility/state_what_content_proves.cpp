#include "check/catalogue/audit_book.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

Prospect if_any_is_proven(const Fault& fault) {
  return possible_if(!fault[key::proven].values.empty());
}

std::string_view property_lacking(const Fault& fault) {
  if (fault.is(rule::access_mode_missing)) return "schema:accessMode";
  return fault.is(rule::features_missing) ? "schema:accessibilityFeature"
                                          : "schema:accessModeSufficient";
}

void add_proven_metadata(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    const std::string& path = editor.package().path;
    for (const Fault& fault : mending.faults_in(path)) {
      const std::string_view property = property_lacking(fault);
      for (const std::string& value : fault[key::proven].values) {
        editor.add_meta(editor.is_epub3() ? editor.property_meta(property, value)
                                          : editor.legacy_meta(property, value));
        mending.note(path, "added {} {}", property, value);
      }
    }
  });
}

}  // namespace

extern constexpr Repair state_what_content_proves{
    .name = "state-what-content-proves",
    .safety = Safety::accessibility,
    .stage = Stage::last_resort,
    .summary =
        "Adds the access modes and the features that the content proves, to metadata that has "
        "none.",
    .bad = "<metadata>...</metadata>",
    .good = R"(<metadata>...<meta property="schema:accessMode">textual</meta></metadata>)",
    .answers = {{rule::access_mode_missing, if_any_is_proven},
                {rule::sufficient_modes_missing, if_any_is_proven},
                {rule::features_missing, if_any_is_proven}},
    .apply = add_proven_metadata};

}  // namespace octavo::repair
