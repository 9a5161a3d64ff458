#include <algorithm>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/package.hpp"
#include "container/meta_inf.hpp"
#include "container/obfuscation.hpp"
#include "edit/fonts.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/required_metadata.hpp"

namespace octavo::repair {
namespace {

/// The start of a font whose key is the unique identifier, or empty.
std::string obfuscated_sample(const Draft& draft) {
  const container::EncryptionXml encryption = read_encryption(draft);
  for (const container::EncryptedFile& file : encryption.files) {
    if (container::obfuscation_named(file.algorithm) == container::Obfuscation::idpf &&
        draft.has(file.path))
      return draft.open(file.path)->take(4);
  }
  return {};
}

bool unlocks(std::string_view identifier, std::string font) {
  const auto key = container::font_key(container::Obfuscation::idpf, identifier);
  if (key) key->apply(font);
  return key && container::has_font_signature(font);
}

void choose_identifier(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  const xml::Element& root = *opf.package.element;
  std::vector<const opf::Meta*> identifiers = opf.package.metadata.dc("identifier");
  std::erase_if(identifiers, [](const opf::Meta* each) { return each->value.empty(); });
  const std::string of_ncx = identifier_in_ncx(opf);
  if (identifiers.empty()) {
    if (of_ncx.empty()) return;
    opf.splices.set_attribute(root, "unique-identifier",
                              supply_metadata(opf, "identifier", of_ncx));
    return opf.note_for_review(R"(took the identifier "{}" from the NCX)", of_ncx);
  }
  const std::string font = obfuscated_sample(opf.mending.draft);
  const auto evidence = [&](const opf::Meta* each) {
    return std::tuple(
        unlocks(each->value, font),
        !each->id.empty() && equals_ignoring_case(each->id, root.value("unique-identifier")),
        each->value == of_ncx, !each->id.empty());
  };
  const opf::Meta& chosen = **std::ranges::max_element(identifiers, {}, evidence);
  const std::string id = opf.editor.id_of(chosen);
  if (root.attribute("unique-identifier") == id && chosen.element->attribute("id") == id) return;
  opf.splices.set_attribute(root, "unique-identifier", id);
  opf.splices.set_attribute(*chosen.element, "id", id);
  if (identifiers.size() == 1) return opf.note(R"(made "{}" the unique identifier)", chosen.value);
  opf.note_for_review(R"(made "{}" the unique identifier, out of {})", chosen.value,
                      identifiers.size());
}

Prospect if_identifier_is_blank(const Fault& fault) {
  return possible_if(shows_lack_of(fault, "identifier"));
}

}  // namespace

extern constexpr Repair name_identifier{
    .name = "name-identifier",
    .stage = Stage::metadata,
    .summary =
        "Makes unique-identifier name an identifier that the book has, in its metadata or else in "
        "its NCX.",
    .bad = R"(<package unique-identifier="BookId"> … <dc:identifier id="isbn">)",
    .good = R"(<package unique-identifier="isbn"> … <dc:identifier id="isbn">)",
    .answers = {{rule::package_without_unique_identifier, perhaps},
                {rule::unique_identifier_not_found, perhaps},
                {rule::unique_identifier_names_no_identifier, perhaps},
                {rule::element_text_invalid, if_identifier_is_blank}},
    .apply = in_each_package<choose_identifier>};

}  // namespace octavo::repair
