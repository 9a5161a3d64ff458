#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "check/catalogue/metadata.hpp"
#include "edit/clock.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/values.hpp"
#include "syntax/date.hpp"

namespace octavo::repair {
namespace {

void settle_modification_date(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  const opf::Meta* latest = nullptr;
  std::string time;
  const auto timestamp_in = [](const opf::Meta& meta) {
    return is_utc_timestamp(meta.value) ? std::optional<std::string>(meta.value)
                                        : as_utc_timestamp(meta.value);
  };
  const std::vector<const opf::Meta*> dates = opf.package.metadata.primary("dcterms:modified");
  for (const opf::Meta* date : dates) {
    std::string own = timestamp_in(*date).value_or("");
    if (latest != nullptr && own <= time) continue;
    latest = date;
    time = std::move(own);
  }
  for (const opf::Meta* date : dates) {
    if (date == latest) continue;
    opf.editor.remove_with_refinements(*date);
    opf.note(R"(removed the earlier dcterms:modified "{}")", date->value);
  }
  if (latest == nullptr) {
    opf.editor.touch();
    opf.note("set dcterms:modified to the present time");
  }
  for (const opf::Meta& meta : opf.package.metadata.entries) {
    if (!meta.is_property("dcterms:modified") || is_utc_timestamp(meta.value)) continue;
    const std::optional<std::string> meant = timestamp_in(meta);
    opf.splices.set_text(*meta.element, meant ? *meant : modification_time());
    opf.note(R"(changed dcterms:modified from "{}" to {})", meta.value,
             meant.value_or("the present time"));
  }
}

Prospect if_modified_date(const Fault& fault) {
  return certain_if(fault[key::property] == "dcterms:modified");
}

}  // namespace

extern constexpr Repair set_modification_date{
    .name = "set-modification-date",
    .stage = Stage::metadata,
    .summary =
        "Leaves one dcterms:modified in the required form: the latest that the book gives, or else "
        "the present time.",
    .bad = R"(<meta property="dcterms:modified">2024-05-17 11:30 +02:00</meta>)",
    .good = R"(<meta property="dcterms:modified">2024-05-17T09:30:00Z</meta>)",
    .answers = {{rule::modified_date_missing},
                {rule::modified_date_malformed},
                {rule::metadata_repeated, if_modified_date}},
    .apply = in_each_package<settle_modification_date>};

}  // namespace octavo::repair
