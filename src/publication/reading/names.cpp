#include "octavo/names.hpp"

#include <cstddef>
#include <initializer_list>

namespace octavo {
namespace {

template <typename Enum>
std::string_view nth_name(Enum value, std::initializer_list<std::string_view> names) {
  const auto index = static_cast<std::size_t>(value);
  return index < names.size() ? names.begin()[index] : std::string_view();
}

}  // namespace

std::string_view to_string(Direction direction) {
  return nth_name(direction, {"auto", "ltr", "rtl"});
}

std::string_view to_string(Layout layout) {
  return nth_name(layout, {"reflowable", "pre-paginated", "roll"});
}

std::string_view to_string(Orientation orientation) {
  return nth_name(orientation, {"auto", "landscape", "portrait"});
}

std::string_view to_string(Spread spread) {
  return nth_name(spread, {"auto", "none", "landscape", "both"});
}

std::string_view to_string(Flow flow) {
  return nth_name(flow, {"auto", "paginated", "scrolled-continuous", "scrolled-doc"});
}

std::string_view to_string(PageSide side) {
  return nth_name(side, {"auto", "left", "right", "center"});
}

std::string_view to_string(RecoveryKind kind) {
  return nth_name(kind, {"archive", "mimetype", "package", "encoding", "markup", "namespaces",
                         "link", "manifest", "spine", "metadata", "cover", "navigation", "font"});
}

}  // namespace octavo
