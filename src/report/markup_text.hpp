#pragma once

#include <string>
#include <string_view>

#include "octavo/printable.hpp"
#include "xml/escape.hpp"

namespace octavo::report {

/// Text from a book for an XML or HTML report, which may end up on a terminal too.
inline std::string as_markup(std::string_view text) { return xml::escape(printable(text)); }

}  // namespace octavo::report
