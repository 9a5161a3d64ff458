#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "xml/events.hpp"

// The attributes, of content documents and of the package, that name ids of their own document.
namespace octavo::content {

/// What an attribute has to refer to.
enum class IdTarget : std::uint8_t { any, descendant, form, datalist, control, header_cell };

struct IdAttribute {
  /// "a", "a b" or "#a".
  enum class Form : std::uint8_t { single, list, fragment };

  std::string_view name;
  Form form = Form::single;
  IdTarget target = IdTarget::any;
  std::optional<xml::Ns> element_ns;  ///< No value for any.
  std::string_view element;           ///< Empty for any.
  xml::Ns ns = xml::Ns::none;

  /// The ids that a value of this attribute names, as parts of it.
  [[nodiscard]] std::vector<std::string_view> ids_in(std::string_view value) const;
};

/// Whether an attribute of this name does so on any element.
bool may_name_ids(const xml::Name& attribute);

/// Null if this attribute of the tag names no ids.
const IdAttribute* as_id_attribute(const xml::Tag& tag, const xml::Attribute& attribute);

/// Gives the id to write instead; no value keeps the old one.
using IdRewrite = std::function<std::optional<std::string>(std::string_view id)>;

/// The value of the attribute with other ids. No value if nothing in it changes.
std::optional<std::string> rewrite_ids(const xml::Tag& tag, const xml::Attribute& attribute,
                                       const IdRewrite& rewrite);

}  // namespace octavo::content
