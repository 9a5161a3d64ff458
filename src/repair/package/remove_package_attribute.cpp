#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// Some reading systems heed these whatever the version of the book.
bool may_have_effect(const xml::Attribute& attribute) {
  const std::string_view name = attribute.name.qualified;
  if (is_blank(attribute.value)) return false;
  if (name == "page-progression-direction") return to_lower(trim(attribute.value)) == "rtl";
  if (name == "properties")
    return contains(attribute.value, "rendition:") || contains(attribute.value, "page-spread");
  return is_one_of(name, {"media-overlay", "page-map", "property", "refines"});
}

void drop_idle_attributes(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& element, const Fault& fault) {
    const xml::Attribute* attribute = page.attribute_of(element, fault[key::attribute]);
    if (attribute == nullptr || may_have_effect(*attribute)) return;
    page.splices().remove_attribute(element, attribute->name.qualified);
    mending.note(page.path(), R"(removed {}="{}" from <{}>, where it has no effect)",
                 attribute->name.qualified, attribute->value, element.name.qualified);
  });
}

Prospect if_in_package_or_ncx(const Fault& fault) {
  return possible_if(is_in_package(fault) || is_in_ncx(fault));
}

/// The attributes of a meta element decide which kind it is, and so what else it needs.
Prospect sure_if_always_idle(const Fault& fault) {
  const bool depends =
      is_about(fault, {"meta"}) ||
      is_one_of(fault[key::attribute], {"media-overlay", "page-map", "page-progression-direction",
                                        "properties", "property", "refines"});
  return depends ? if_in_package_or_ncx(fault)
                 : certain_if(is_in_package(fault) || is_in_ncx(fault));
}

Prospect if_optional_and_idle(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  const bool is_ignored =
      is_one_of(attribute, {"dir", "hreflang", "linear", "page-progression-direction", "xml:lang"});
  const bool is_empty =
      is_blank(fault[key::quotation].text) &&
      is_one_of(attribute, {"fallback", "fallback-style", "media-overlay", "properties", "scheme"});
  return is_ignored || is_empty ? if_in_package_or_ncx(fault) : Prospect::none;
}

}  // namespace

extern constexpr Repair remove_package_attribute{
    .name = "remove-package-attribute",
    .stage = Stage::attributes,
    .summary =
        "Removes from the package or the NCX an attribute that has no effect: one that is unknown, "
        "empty, or of the other version of EPUB.",
    .bad = R"(<package version="2.0"> … <spine toc="ncx" page-progression-direction="ltr">)",
    .good = R"(<package version="2.0"> … <spine toc="ncx">)",
    .answers = {{rule::attribute_not_allowed, sure_if_always_idle},
                {rule::attribute_value_invalid, if_optional_and_idle}},
    .apply = drop_idle_attributes};

}  // namespace octavo::repair
