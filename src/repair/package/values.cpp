#include "repair/package/values.hpp"

#include <ctime>

#include <fmt/chrono.h>

#include "base/strings.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::repair {

std::optional<std::string> respelt_language(std::string_view tag) {
  if (is_language_tag(tag)) return std::nullopt;
  std::string respelt = replace_all(trim(tag.substr(0, tag.find('.'))), "_", "-");
  return is_language_tag(respelt) ? std::optional(std::move(respelt)) : std::nullopt;
}

std::optional<std::string> as_utc_timestamp(std::string_view date) {
  const std::string text(date);
  std::tm fields{};
  const char* rest = strptime(text.c_str(), "%Y-%m-%d", &fields);
  if (rest != nullptr && (*rest == 'T' || *rest == ' '))
    rest = strptime(rest + 1, "%H:%M", &fields);
  if (rest != nullptr && *rest == ':') rest = strptime(rest + 1, "%S", &fields);
  while (rest != nullptr && (*rest == '.' || is_digit(*rest))) ++rest;
  if (rest != nullptr && *rest != '\0') rest = strptime(rest, "%z", &fields);
  if (rest == nullptr || *rest != '\0') return std::nullopt;
  const long offset = fields.tm_gmtoff;
  return fmt::format("{:%FT%T}Z", fmt::gmtime(timegm(&fields) - offset));
}

}  // namespace octavo::repair
