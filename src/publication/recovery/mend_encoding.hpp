#pragma once

#include <string>
#include <string_view>

#include "publication/recovery/log.hpp"

namespace octavo::recovery {

/// A document as UTF-8 that says so, whatever it was and whatever it claimed to be.
/// Throws Error if the bytes are not text.
std::string mend_encoding(std::string bytes, std::string_view language, const Notes& notes);

/// Whether mend_encoding leaves the bytes as they are, provided that they are UTF-8.
bool claims_to_be_utf8(std::string_view bytes);

}  // namespace octavo::recovery
