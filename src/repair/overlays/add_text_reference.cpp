#include <string_view>

#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Empty if there is none.
std::string_view first_text_in(const xml::Element& element) {
  if (element.name.local == "text") return element.value("src");
  for (const xml::Element& child : element.children) {
    if (const std::string_view source = first_text_in(child); !source.empty()) return source;
  }
  return {};
}

void supply_text_references(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& sequence,
                                    const Fault& /*fault*/) {
    const std::string_view source = first_text_in(sequence);
    if (source.empty()) return;
    page.splices().set_attribute(page.document().root(), "xmlns:epub", xml::uri_of(xml::Ns::epub));
    page.splices().set_attribute(sequence, "epub:textref", source);
    mending.note(page.path(), "gave a <seq> its first text for its epub:textref");
  });
}

Prospect if_textref_lacks(const Fault& fault) {
  return possible_if(is_about(fault, {"seq"}) && fault[key::attribute].ends_with("textref"));
}

}  // namespace

extern constexpr Repair add_text_reference{
    .name = "add-text-reference",
    .stage = Stage::elements,
    .summary =
        "Makes a seq of an overlay that refers to no text refer to the first that it narrates.",
    .bad = R"(<seq><par><text src="c1.xhtml#p1"/>)",
    .good = R"(<seq epub:textref="c1.xhtml#p1"><par><text src="c1.xhtml#p1"/>)",
    .answers = {{rule::attribute_missing, if_textref_lacks}},
    .apply = supply_text_references};

}  // namespace octavo::repair
