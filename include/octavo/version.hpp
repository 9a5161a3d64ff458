#pragma once

#include <string_view>

#include "octavo/export.hpp"

namespace octavo {

/// The library's version, such as "0.1.0".
OCTAVO_API std::string_view version();

/// The two families of EPUB: 2.0.1, and 3.0 with all its revisions.
enum class EpubVersion { epub2, epub3 };

}  // namespace octavo
