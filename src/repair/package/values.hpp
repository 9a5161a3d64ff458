// The right spelling of a value whose meaning is not in doubt.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace octavo::repair {

/// Such as "en-US" for "en_US" or "en_US.UTF-8". No value if it is right, or beyond help.
std::optional<std::string> respelt_language(std::string_view tag);

/// The date in the W3C's form, from figures or words. No value if it can be read in two ways, as
/// 03/04/2019 can.
std::optional<std::string> as_w3c_date(std::string_view date);

/// The same moment in the form of dcterms:modified.
std::optional<std::string> as_utc_timestamp(std::string_view date);

}  // namespace octavo::repair
