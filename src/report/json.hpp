#pragma once

#include <optional>
#include <string>

#include <nlohmann/json.hpp>

// Only for the .cpp files that write JSON: the library behind it is slow to compile.
namespace octavo::report {

using Json = nlohmann::ordered_json;

/// On one line, or indented. Stray bytes become U+FFFD and all control characters are escaped, so
/// the text is valid, and safe on a terminal.
std::string dump(const Json& value, bool indented = false);

template <typename Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

}  // namespace octavo::report
