#include <string>

#include "base/strings.hpp"
#include "check/catalogue/metadata.hpp"
#include "repair/mending.hpp"
#include "repair/package/values.hpp"

namespace octavo::repair {
namespace {

void respell_languages(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& element, const Fault& fault) {
    const std::string& written = fault[key::value];
    const std::string meant = respelt_language(written).value_or("");
    if (element.is(xml::Ns::dc, "language") && trim(element.text) == written)
      page.splices().set_text(element, meant);
    for (const xml::Attribute& attribute : element.attributes) {
      if (attribute.name.local.ends_with("lang") && attribute.value == written)
        page.splices().set_attribute(element, attribute.name.qualified, meant);
    }
    mending.note(page.path(), R"(changed the language "{}" to "{}")", written, meant);
  });
}

Prospect if_language_is_clear(const Fault& fault) {
  return certain_if(respelt_language(fault[key::value]).has_value());
}

}  // namespace

extern constexpr Repair correct_language{
    .name = "correct-language",
    .stage = Stage::metadata,
    .summary = "Writes the name of a locale in the package as the language tag that it stands for.",
    .bad = "<dc:language>en_GB</dc:language>",
    .good = "<dc:language>en-GB</dc:language>",
    .answers = {{rule::package_language_malformed, if_language_is_clear}},
    .apply = respell_languages};

}  // namespace octavo::repair
