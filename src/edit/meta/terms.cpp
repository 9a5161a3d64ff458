#include "edit/meta/terms.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include <fmt/core.h>

#include "base/spelling.hpp"
#include "base/strings.hpp"
#include "check/package/rules.hpp"
#include "publication/accessibility_terms.hpp"

namespace octavo::edit {
namespace {

struct TermsOfProperty {
  std::string_view property;
  std::string_view terms;
};

constexpr auto terms_by_property = std::to_array<TermsOfProperty>({
    {"schema:accessMode", vocabulary::access_modes},
    {"schema:accessModeSufficient", vocabulary::sufficient_access_modes},
    {"schema:accessibilityFeature", vocabulary::accessibility_features},
    {"schema:accessibilityHazard", vocabulary::accessibility_hazards},
    {"a11y:exemption", vocabulary::accessibility_exemptions},
    {"collection-type", "series set"},
    {"title-type", "main subtitle short collection edition expanded"},
});

std::string advice_for(std::string_view word, const std::vector<std::string_view>& terms) {
  constexpr std::size_t most_listed = 12;
  if (const auto meant = probably_meant(word, terms))
    return fmt::format("; did you mean {}?", *meant);
  return terms.size() > most_listed ? "" : ", which are " + join(terms, ", ");
}

void weigh_term(std::string_view property, std::string_view value,
                std::vector<std::string>& warnings) {
  if (property == "role" && !checker::is_marc_relator(value)) {
    warnings.push_back(fmt::format(
        R"(the role "{}" is no MARC relator code, such as aut, edt, ill or trl)", value));
  }
  const auto row = std::ranges::find(terms_by_property, property, &TermsOfProperty::property);
  if (row == terms_by_property.end()) return;
  const bool is_list = property == "schema:accessModeSufficient";
  for (const std::string_view part : is_list ? split(value, ',') : std::vector{value}) {
    if (has_word(row->terms, trim(part))) continue;
    warnings.push_back(fmt::format(R"("{}" is not among the terms for {}{})", trim(part), property,
                                   advice_for(trim(part), words(row->terms))));
  }
}

}  // namespace

void warn_of_unknown_terms(std::span<const MetadataValue> values,
                           std::vector<std::string>& warnings) {
  for (const MetadataValue& value : values) {
    weigh_term(value.name, value.value, warnings);
    for (const auto& [property, text] : value.refinements) weigh_term(property, text, warnings);
  }
}

}  // namespace octavo::edit
