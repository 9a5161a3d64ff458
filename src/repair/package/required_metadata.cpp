#include "repair/package/required_metadata.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "check/catalogue/grammar.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {

bool shows_lack_of(const Fault& fault, std::string_view local_name) {
  if (fault.is(rule::element_incomplete))
    return is_about(fault, {"metadata", "dc-metadata"}) && fault[key::needed].includes(local_name);
  return is_in_package(fault) && is_about(fault, {local_name});
}

std::string supply_metadata(FaultyPackage& opf, std::string_view local_name,
                            std::string_view value) {
  const bool needs_id = local_name == "identifier";
  if (const auto present = opf.package.metadata.dc(local_name); !present.empty()) {
    opf.splices.set_text(*present[0]->element, value);
    return needs_id ? opf.editor.id_of(*present[0]) : "";
  }
  std::string id = needs_id ? opf.editor.new_id("identifier") : "";
  opf.editor.add_dublin_core(
      xml::text_element(opf.editor.qualified(xml::Ns::dc, local_name), {{"id", id}}, value));
  return id;
}

std::string identifier_in_ncx(const FaultyPackage& opf) {
  const Draft& draft = opf.mending.draft;
  const auto& items = opf.package.manifest.items;
  const auto item = std::ranges::find(items, media_type::ncx, &opf::Item::media_type);
  if (item == items.end() || !draft.has(item->target.path)) return {};
  const auto ncx = xml::Document::parse(draft.read_text(item->target.path), draft.limits());
  for (const xml::Element* meta : ncx.root().descendants_named(xml::Ns::ncx, "meta")) {
    if (meta->value("name") == "dtb:uid") return std::string(meta->value("content"));
  }
  return {};
}

}  // namespace octavo::repair
