#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Shops and libraries read a description as HTML, so its tags stay, as text.
std::string flat_value_of(const opf::Meta& meta, std::string_view document) {
  if (meta.is_dc("description")) return std::string(trim(meta.element->inner().in(document)));
  return collapse_spaces(meta.element->all_text());
}

void flatten_entries(FaultyPackage& opf) {
  for (const opf::Meta* meta : opf.faulty(opf.package.metadata.entries)) {
    if (meta->element->children.empty() || meta->kind == opf::Meta::Kind::legacy) continue;
    opf.splices.set_text(*meta->element, flat_value_of(*meta, opf.package.document.text()));
    opf.note("made text of the markup in <{}>", meta->element->name.qualified);
  }
}

}  // namespace

extern constexpr Repair flatten_metadata{
    .name = "flatten-metadata",
    .stage = Stage::manifest,
    .summary =
        "Makes plain text of metadata that holds elements. A description keeps its tags, escaped.",
    .bad = "<dc:title>On <i>Hamlet</i></dc:title>",
    .good = "<dc:title>On Hamlet</dc:title>",
    .answers = {{rule::element_unknown, if_in_package}},
    .apply = in_each_package<flatten_entries>};

}  // namespace octavo::repair
