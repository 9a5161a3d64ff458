#include <optional>
#include <string>

#include "check/catalogue/metadata.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/values.hpp"

namespace octavo::repair {
namespace {

void respell_dates(FaultyPackage& opf) {
  for (const opf::Meta* date : opf.faulty(opf.package.metadata.entries)) {
    const std::optional<std::string> meant = as_w3c_date(date->value);
    if (!meant) continue;
    opf.splices.set_text(*date->element, *meant);
    opf.note(R"(changed the date "{}" to "{}")", date->value, *meant);
  }
}

Prospect if_date_is_clear(const Fault& fault) {
  return certain_if(as_w3c_date(fault[key::value]).has_value());
}

}  // namespace

extern constexpr Repair correct_date{
    .name = "correct-date",
    .stage = Stage::metadata,
    .summary = "Writes a date in the standard form, if it can be read in only one way.",
    .bad = "<dc:date>March 24, 2019</dc:date>",
    .good = "<dc:date>2019-03-24</dc:date>",
    .answers = {{rule::date_invalid, if_date_is_clear},
                {rule::date_not_recommended, if_date_is_clear}},
    .apply = in_each_package<respell_dates>};

}  // namespace octavo::repair
