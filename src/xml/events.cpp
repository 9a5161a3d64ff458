#include "xml/events.hpp"

#include "base/strings.hpp"

namespace octavo::xml {

std::string_view Tag::value(Ns ns, std::string_view local) const {
  return trim(attribute(ns, local).value_or(""));
}

}  // namespace octavo::xml
