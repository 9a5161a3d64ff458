#pragma once

#include <string>
#include <string_view>

#include "publication/recovery/log.hpp"

namespace octavo::recovery {

/// A document as UTF-8 that says so, whatever it was and whatever it claimed to be.
/// Throws Error if the bytes are not text.
std::string mend_encoding(std::string bytes, std::string_view language, const Notes& notes);

}  // namespace octavo::recovery
