#pragma once

#include <optional>
#include <string>
#include <string_view>

// The right spelling of a value whose meaning is not in doubt.
namespace octavo::repair {

/// Such as "en-US" for "en_US" or "en_US.UTF-8". No value if it is right, or beyond help.
std::optional<std::string> respelt_language(std::string_view tag);

/// The same moment in the form of dcterms:modified, from a date with or without a time and a zone.
std::optional<std::string> as_utc_timestamp(std::string_view date);

}  // namespace octavo::repair
