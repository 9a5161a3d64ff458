#pragma once

#include <optional>
#include <string>
#include <utility>

#include <nlohmann/json.hpp>

// Only for the .cpp files that write JSON: the library behind it is slow to compile.
namespace octavo::report {

using Json = nlohmann::ordered_json;

/// On one line, or indented. Stray bytes become U+FFFD and all control characters are escaped, so
/// the text is valid, and safe on a terminal.
std::string dump(const Json& value, bool indented = false);

/// Sets the key, unless the value is null or an empty string, array or object.
inline void put_unless_empty(Json& object, const std::string& key, Json value) {
  if (value.is_string() ? value.get_ref<const std::string&>().empty() : value.empty()) return;
  object[key] = std::move(value);
}

template <typename Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

}  // namespace octavo::report
