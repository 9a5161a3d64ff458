#include <string_view>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/metadata.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

bool is_required_element(std::string_view local) {
  return is_one_of(local, {"title", "language", "identifier"});
}

/// An empty title, language or identifier goes only if there is another.
void drop_empty_entries(FaultyPackage& opf) {
  StringSet filled;
  for (const opf::Meta& meta : opf.package.metadata.entries) {
    if (meta.kind == opf::Meta::Kind::dublin_core && !meta.value.empty()) filled.emplace(meta.name);
  }
  for (const opf::Meta* meta : opf.faulty(opf.package.metadata.entries)) {
    const bool required =
        meta->kind == opf::Meta::Kind::dublin_core && is_required_element(meta->name);
    if (!is_blank(meta->element->all_text()) || !meta->element->value("content").empty() ||
        (required && !filled.contains(meta->name)))
      continue;
    opf.editor.remove_with_refinements(*meta);
    opf.note("removed an empty <{}>", meta->element->name.qualified);
  }
}

Prospect if_empty_entry(const Fault& fault) {
  if (!is_in_package(fault) || !is_blank(fault[key::quotation].text)) return Prospect::none;
  return is_about(fault, {"title", "language", "identifier", "meta"}) ? Prospect::possible
                                                                      : Prospect::certain;
}

Prospect if_blank_date(const Fault& fault) { return certain_if(is_blank(fault[key::value])); }

}  // namespace

extern constexpr Repair remove_empty_metadata{
    .name = "remove-empty-metadata",
    .stage = Stage::metadata,
    .summary = "Removes metadata that says nothing, with what refines it.",
    .bad = "<dc:title>Emma</dc:title><dc:subject/>",
    .good = "<dc:title>Emma</dc:title>",
    .answers = {{rule::element_text_invalid, if_empty_entry},
                {rule::required_metadata_empty, perhaps},
                {rule::date_invalid, if_blank_date},
                {rule::date_not_recommended, if_blank_date}},
    .apply = in_each_package<drop_empty_entries>};

}  // namespace octavo::repair
