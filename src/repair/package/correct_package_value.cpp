#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/values.hpp"

namespace octavo::repair {
namespace {

/// No value if nothing is near.
std::optional<std::string> keyword_meant(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  const std::string lower = to_lower(trim(fault[key::quotation].text));
  std::vector<std::string> spellings;
  if (attribute == "version") spellings = {"2005-1", "3.0"};
  if (attribute == "type") spellings = {lower, "normal"};
  if (is_one_of(attribute, {"linear", "dir", "page-progression-direction"})) spellings = {lower};
  if (is_one_of(lower, {"true", "1"}) && attribute == "linear") spellings = {"yes"};
  if (is_one_of(lower, {"false", "0"}) && attribute == "linear") spellings = {"no"};
  if (attribute.ends_with("lang")) spellings = {respelt_language(lower).value_or("?")};
  if (attribute == "properties")
    spellings = {collapse_spaces(replace_all(replace_all(lower, ",", " "), ";", " "))};
  if (attribute.starts_with("clip"))
    spellings = {replace_all(lower.substr(lower.find('=') + 1), ",", ".")};
  const auto fit = std::ranges::find_if(
      spellings, [&](const std::string& each) { return fault[key::value_type].accepts(each); });
  return fit != spellings.end() ? std::optional(*fit) : std::nullopt;
}

void respell_attribute_values(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& element, const Fault& fault) {
    const std::string meant = keyword_meant(fault).value_or("");
    page.splices().set_attribute(element, fault[key::attribute], meant);
    mending.note(page.path(), R"(changed {}="{}" to "{}")", fault[key::attribute],
                 fault[key::quotation].text, meant);
  });
}

Prospect if_keyword_is_clear(const Fault& fault) {
  return possible_if((is_in_package(fault) || is_in_ncx(fault) || is_in_overlay(fault)) &&
                     keyword_meant(fault).has_value());
}

}  // namespace

extern constexpr Repair correct_package_value{
    .name = "correct-package-value",
    .stage = Stage::manifest,
    .summary =
        "Corrects the spelling of an attribute's value in the package, the NCX or an overlay.",
    .bad = R"(<itemref idref="notes" linear="false"/>)",
    .good = R"(<itemref idref="notes" linear="no"/>)",
    .answers = {{rule::attribute_value_invalid, if_keyword_is_clear}},
    .apply = respell_attribute_values};

}  // namespace octavo::repair
