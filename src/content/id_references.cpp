#include "content/id_references.hpp"

#include <algorithm>
#include <cstddef>

#include "base/strings.hpp"
#include "xml/splice.hpp"

namespace octavo::content {
namespace {

using IdForm = IdAttribute::Form;

constexpr IdAttribute id_attributes[] = {
    {"aria-activedescendant", IdForm::single, IdTarget::descendant},
    {"aria-controls", IdForm::list},
    {"aria-describedby", IdForm::list},
    {"aria-details", IdForm::list},
    {"aria-errormessage", IdForm::list},
    {"aria-flowto", IdForm::list},
    {"aria-labelledby", IdForm::list},
    {"aria-owns", IdForm::list},
    {"for", IdForm::single, IdTarget::control, xml::Ns::xhtml, "label"},
    {"for", IdForm::list, IdTarget::any, xml::Ns::xhtml, "output"},
    {"form", IdForm::single, IdTarget::form, xml::Ns::xhtml},
    {"headers", IdForm::list, IdTarget::header_cell, xml::Ns::xhtml},
    {"itemref", IdForm::list, IdTarget::any, xml::Ns::xhtml},
    {"list", IdForm::single, IdTarget::datalist, xml::Ns::xhtml, "input"},
    {"usemap", IdForm::fragment, IdTarget::any, xml::Ns::xhtml},
    {"indenttarget", IdForm::single, IdTarget::any, xml::Ns::mathml},
    {"xref", IdForm::single, IdTarget::any, xml::Ns::mathml},
    {"observer", IdForm::single, IdTarget::any, xml::Ns::epub, "trigger", xml::Ns::events},
    {"ref", IdForm::single, IdTarget::any, xml::Ns::epub, "trigger"},
    // The package, which old books have in any namespace or none.
    {.name = "fallback", .element = "item"},
    {.name = "fallback-style", .element = "item"},
    {.name = "handler", .element = "mediaType"},
    {.name = "idref", .element = "itemref"},
    {.name = "media-overlay", .element = "item"},
    {.name = "page-map", .element = "spine"},
    {.name = "refines", .form = IdForm::fragment},
    {.name = "toc", .element = "spine"},
    {.name = "unique-identifier", .element = "package"},
};

/// Of <meta name="cover">, in a package.
constexpr IdAttribute cover_id_attribute{.name = "content", .element = "meta"};

bool is_id_attribute(const IdAttribute& row, const xml::Name& owner, const xml::Name& name) {
  return same_word(row.name, name.local) && row.ns == name.ns &&
         row.element_ns.value_or(owner.ns) == owner.ns &&
         (row.element.empty() || row.element == owner.local);
}

}  // namespace

std::vector<std::string_view> IdAttribute::ids_in(std::string_view value) const {
  if (form == Form::list) return words(value);
  value = trim(value);
  if (form == Form::single) return {value};
  if (value.starts_with('#')) return {value.substr(1)};
  return {};
}

bool may_name_ids(const xml::Name& attribute) {
  const auto is_named = [&](const IdAttribute& row) { return attribute.is(row.ns, row.name); };
  return std::ranges::any_of(id_attributes, is_named) || is_named(cover_id_attribute);
}

const IdAttribute* as_id_attribute(const xml::Tag& tag, const xml::Attribute& attribute) {
  for (const IdAttribute& row : id_attributes) {
    if (is_id_attribute(row, tag.name, attribute.name)) return &row;
  }
  const bool names_cover = is_id_attribute(cover_id_attribute, tag.name, attribute.name) &&
                           tag.name.ns != xml::Ns::xhtml && tag.value("name") == "cover";
  return names_cover ? &cover_id_attribute : nullptr;
}

std::optional<std::string> rewrite_ids(const xml::Tag& tag, const xml::Attribute& attribute,
                                       const IdRewrite& rewrite) {
  const IdAttribute* row = as_id_attribute(tag, attribute);
  if (row == nullptr) return std::nullopt;
  xml::Splices value(attribute.value);
  for (const std::string_view id : row->ids_in(attribute.value)) {
    const auto offset = static_cast<std::size_t>(id.data() - attribute.value.data());
    if (const auto fresh = rewrite(id); fresh && *fresh != id)
      value.replace(Span::between(offset, offset + id.size()), *fresh);
  }
  return value.empty() ? std::nullopt : std::optional(value.apply());
}

}  // namespace octavo::content
