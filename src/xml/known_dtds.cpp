#include "xml/known_dtds.hpp"

#include <array>

#include "xml/ncx_dtd.hpp"

namespace octavo::xml {
namespace {

constexpr auto ncx_defaults = std::to_array<DefaultAttribute>({
    {"ncx", "version", "2005-1"},
    {"ncx", "xmlns", "http://www.daisy.org/z3986/2005/ncx/"},
});

}  // namespace

std::span<const DefaultAttribute> default_attributes_of(std::string_view system_id) {
  if (system_id == ncx_dtd::system_id) return ncx_defaults;
  return {};
}

}  // namespace octavo::xml
