#pragma once

#include <span>
#include <string_view>

namespace octavo::xml {

/// An attribute that a DTD supplies where an element lacks it. Names are as they are written.
struct DefaultAttribute {
  std::string_view element;
  std::string_view name;
  std::string_view value;
};

/// Those of the DTD at `system_id`, if it is one that we know. No DTD is ever loaded.
std::span<const DefaultAttribute> default_attributes_of(std::string_view system_id);

/// A Handler that is also one of these decides for its parse what a DTD supplies.
class DtdAuthority {
 public:
  virtual ~DtdAuthority() = default;

  [[nodiscard]] virtual std::span<const DefaultAttribute> defaults_from(
      std::string_view system_id) const = 0;
};

}  // namespace octavo::xml
