#pragma once

#include <string_view>

namespace octavo::checker::oddities {

/// As is_w3c_date, but a field may lack its leading zeros and a time its zone, and before 1582 the
/// calendar is the Julian one.
bool is_date_to_epubcheck(std::string_view text);

}  // namespace octavo::checker::oddities
