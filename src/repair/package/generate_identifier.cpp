#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "check/catalogue/grammar.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/package.hpp"
#include "edit/content_identifier.hpp"
#include "edit/dublin_core.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/required_metadata.hpp"

namespace octavo::repair {
namespace {

void make_up_identifier(FaultyPackage& opf) {
  const auto identifiers = opf.package.metadata.dc("identifier");
  if (opf.faults.empty() ||
      !std::ranges::all_of(identifiers, &std::string_view::empty, &opf::Meta::value))
    return;
  std::vector<std::string> paths;
  for (const opf::Item& item : opf.package.manifest.items) {
    if (opf.mending.draft.has(item.target.path)) paths.push_back(item.target.path);
  }
  const std::string identifier =
      identifier_from_content(first_value(opf.package.metadata, "title"), opf.mending.draft, paths);
  opf.splices.set_attribute(*opf.package.element, "unique-identifier",
                            supply_metadata(opf, "identifier", identifier));
  opf.note_for_review(R"(generated the identifier "{}")", identifier);
}

Prospect if_identifier_lacks(const Fault& fault) {
  return certain_if(
      shows_lack_of(fault, "identifier") &&
      (!fault.is(rule::element_incomplete) || fault[key::needed].symbols().size() == 1));
}

}  // namespace

extern constexpr Repair generate_identifier{
    .name = "generate-identifier",
    .safety = Safety::thorough,
    .stage = Stage::metadata,
    .summary =
        "Gives a book without an identifier a UUID, made from its content, so that it is the same "
        "each time.",
    .bad = R"(<dc:identifier id="uid"/>)",
    .good =
        R"(<dc:identifier id="uid">urn:uuid:6f1c2a34-9b7e-5d58-8a21-3c5e7f90b1d2</dc:identifier>)",
    .answers = {{rule::unique_identifier_not_found},
                {rule::package_without_unique_identifier},
                {rule::unique_identifier_names_no_identifier},
                {rule::element_incomplete, if_identifier_lacks},
                {rule::element_text_invalid, if_identifier_lacks}},
    .apply = in_each_package<make_up_identifier>};

}  // namespace octavo::repair
