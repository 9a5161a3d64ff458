#include "syntax/media_type.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace octavo {
namespace {

// RFC 6838 §4.2, less the full stop, which no type has and no subtype starts with.
bool is_media_name_character(char c) { return is_alnum(c) || contains("!#$&-^_+", {&c, 1}); }

}  // namespace

std::string media_type_essence(std::string_view text) {
  return to_lower(trim(text.substr(0, text.find(';'))));
}

std::optional<std::string_view> media_type_parameter(std::string_view text, std::string_view name) {
  for (const std::string_view parameter : split(text, ';')) {
    const auto equals = parameter.find('=');
    if (equals == std::string_view::npos ||
        !equals_ignoring_case(trim(parameter.substr(0, equals)), name)) {
      continue;
    }
    const std::string_view value = trim(parameter.substr(equals + 1));
    const bool quoted = value.size() > 1 && value.starts_with('"') && value.ends_with('"');
    return quoted ? value.substr(1, value.size() - 2) : value;
  }
  return std::nullopt;
}

bool starts_like_media_type(std::string_view text) {
  const auto slash = text.find('/');
  return slash != std::string_view::npos && slash > 0 && slash + 1 < text.size() &&
         std::ranges::all_of(text.substr(0, slash), is_media_name_character) &&
         is_media_name_character(text[slash + 1]);
}

}  // namespace octavo
