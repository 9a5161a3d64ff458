#include <algorithm>
#include <string>

#include "check/catalogue/grammar.hpp"
#include "check/catalogue/metadata.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/required_metadata.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::repair {
namespace {

void supply_language(FaultyPackage& opf) {
  const std::string& language = opf.mending.options.language;
  const auto stated = opf.package.metadata.dc("language");
  if (opf.faults.empty() || language.empty() ||
      std::ranges::any_of(stated, is_language_tag, &opf::Meta::value))
    return;
  supply_metadata(opf, "language", language);
  opf.note(R"(set the language to "{}")", language);
}

Prospect if_language_lacks(const Fault& fault) {
  return possible_if(shows_lack_of(fault, "language"));
}

}  // namespace

extern constexpr Repair set_language{.name = "set-language",
                                     .stage = Stage::metadata,
                                     .summary =
                                         "Gives a book without a well-formed language the one from "
                                         "--language. None is ever invented.",
                                     .bad = "<dc:language>?</dc:language>",
                                     .good = "<dc:language>pt-BR</dc:language>",
                                     .answers = {{rule::element_incomplete, if_language_lacks},
                                                 {rule::element_text_invalid, if_language_lacks},
                                                 {rule::required_metadata_empty, if_language_lacks},
                                                 {rule::package_language_malformed, perhaps}},
                                     .apply = in_each_package<supply_language>};

}  // namespace octavo::repair
