#pragma once

#include <string>
#include <string_view>

#include "octavo/export.hpp"

namespace octavo {

/// `text` as one line that a terminal shows and does not obey: line ends and tabs become spaces,
/// and other control characters, overrides of direction and stray bytes become U+FFFD.
OCTAVO_API std::string printable(std::string_view text);

}  // namespace octavo
