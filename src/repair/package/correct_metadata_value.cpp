#include <string>
#include <string_view>
#include <vector>

#include "base/spelling.hpp"
#include "base/strings.hpp"
#include "check/catalogue/metadata.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

/// Empty if none of the values that the property takes is near.
std::string value_meant(const Fault& fault) {
  const std::string written = to_lower(fault[key::value]);
  if (fault[key::property] == "rendition:layout") {
    if (is_one_of(written, {"fixed", "fixed-layout"})) return "pre-paginated";
    if (written == "reflow") return "reflowable";
  }
  const std::vector<std::string>& names = fault[key::choices].names;
  const std::vector<std::string_view> choices(names.begin(), names.end());
  return is_one_of(written, choices) ? written
                                     : std::string(probably_meant(written, choices).value_or(""));
}

void respell_values(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& meta, const Fault& fault) {
    page.splices().set_text(meta, value_meant(fault));
    mending.note_for_review(page.path(), R"(changed {} from "{}" to "{}")", fault[key::property],
                            fault[key::value], value_meant(fault));
  });
}

Prospect if_value_is_clear(const Fault& fault) { return possible_if(!value_meant(fault).empty()); }

}  // namespace

extern constexpr Repair correct_metadata_value{
    .name = "correct-metadata-value",
    .stage = Stage::metadata,
    .summary = "Corrects the spelling of a value that has to be one of a few words.",
    .bad = R"(<meta property="rendition:layout">prepaginated</meta>)",
    .good = R"(<meta property="rendition:layout">pre-paginated</meta>)",
    .answers = {{rule::metadata_value_unknown, if_value_is_clear}},
    .apply = respell_values};

}  // namespace octavo::repair
