#pragma once

#include <optional>
#include <string>
#include <string_view>

// Media types as they are written, such as "audio/ogg; codecs=opus" (RFC 2045 §5.1).
namespace octavo {

/// "type/subtype" in lower case, without parameters or surrounding whitespace.
std::string media_type_essence(std::string_view text);

/// The value of the first parameter with this name, without its quotes: a view into `text`.
std::optional<std::string_view> media_type_parameter(std::string_view text, std::string_view name);

/// Whether `text` starts with "type/subtype". What follows is not examined.
bool starts_like_media_type(std::string_view text);

}  // namespace octavo
