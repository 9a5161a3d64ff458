#include "report/json.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"

namespace octavo::report {

std::string dump(const Json& value, bool indented) {
  std::string text = value.dump(indented ? 2 : -1, ' ', false, Json::error_handler_t::replace);
  if (text.find_first_of("\x7F\xC2") == std::string::npos) return text;
  // JSON lets DEL and the C1 controls stand bare, but a terminal would obey them.
  std::string safe;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t c = take_code_point(rest);
    if (c >= 0x7F && c <= 0x9F) {
      safe += fmt::format("\\u{:04x}", static_cast<unsigned>(c));
    } else {
      append_code_point(safe, c);
    }
  }
  return safe;
}

}  // namespace octavo::report
