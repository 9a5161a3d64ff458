#include <cstddef>
#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "container/container.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

/// A short name is near to many, so it has to be all but the same.
bool is_slip_for(std::string_view written, std::string_view meant) {
  constexpr std::size_t telling_size = 5;
  return meant.size() >= telling_size || equals_ignoring_case(written, meant) ||
         (written.size() == meant.size() + 1 && written.starts_with(meant));
}

void respell_attribute(Mending& mending, Page& page, const xml::Element& element,
                       const Fault& fault) {
  const xml::Attribute* attribute = page.attribute_of(element, fault[key::attribute]);
  const auto& meant = fault[key::meant_attribute].name;
  if (attribute == nullptr || !meant || element.attribute(meant->ns, meant->local) ||
      !is_slip_for(attribute->name.local, meant->local))
    return;
  if (meant->ns != attribute->name.ns && meant->ns != xml::Ns::none && meant->ns != xml::Ns::xml)
    return;
  const std::string_view prefix = meant->ns == attribute->name.ns ? attribute->name.prefix()
                                  : meant->ns == xml::Ns::xml     ? "xml"
                                                                  : "";
  const std::string name = xml::qualify(prefix, meant->local);
  page.splices().rename_attribute(element, attribute->name.qualified, name);
  mending.note(page.path(), "changed the attribute {} to {}", attribute->name.qualified, name);
}

void respell_element(Mending& mending, Page& page, const xml::Element& element,
                     const Fault& fault) {
  const auto meant = fault[key::alternative].meant();
  if (!meant || meant->ns != element.name.ns || !is_slip_for(element.name.local, meant->local))
    return;
  const std::string name = xml::qualify(element.name.prefix(), meant->local);
  page.splices().rename(element, name);
  mending.note(page.path(), "changed <{}> to <{}>", element.name.qualified, name);
}

void respell_names(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& element, const Fault& fault) {
    (fault.is(rule::element_unknown) ? respell_element : respell_attribute)(mending, page, element,
                                                                            fault);
  });
}

Prospect if_name_is_near(const Fault& fault) {
  if (!is_in_package(fault) && !is_in_ncx(fault) && !is_in_overlay(fault) &&
      !fault.path.starts_with(container::meta_inf_folder))
    return Prospect::none;
  return possible_if(fault.is(rule::element_unknown)
                         ? fault[key::alternative].meant().has_value()
                         : fault[key::meant_attribute].name.has_value());
}

}  // namespace

extern constexpr Repair correct_package_markup{
    .name = "correct-package-markup",
    .stage = Stage::prolog,
    .summary =
        "Corrects the case or the spelling of an element or attribute in the package, the NCX, an "
        "overlay or META-INF.",
    .bad = R"(<navpoint playorder="1">)",
    .good = R"(<navPoint playOrder="1">)",
    .answers = {{rule::attribute_not_allowed, if_name_is_near},
                {rule::element_unknown, if_name_is_near}},
    .apply = respell_names,
    .reveals = true};

}  // namespace octavo::repair
