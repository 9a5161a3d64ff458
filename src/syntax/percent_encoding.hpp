#pragma once

#include <string>
#include <string_view>

// RFC 3986 §2.1. Which bytes need an escape depends on where they stand, so callers say.
namespace octavo {

/// Such as "%20".
std::string percent_escape(char byte);
bool starts_with_percent_escape(std::string_view text);

/// `text`, with an escape for each byte that is not allowed.
std::string percent_encode(std::string_view text, bool (*is_allowed)(char));
/// The same for text that may have escapes already, which stay as they are.
std::string percent_encode_once(std::string_view text, bool (*is_allowed)(char));

/// An IRI as a URI (RFC 3987 §3.1).
std::string percent_encode_non_ascii(std::string_view url);

}  // namespace octavo
