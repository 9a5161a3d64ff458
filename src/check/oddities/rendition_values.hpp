#pragma once

#include <string_view>

#include "renditions/attributes.hpp"

namespace octavo::checker::oddities {

/// Whether EPUBCheck takes the value for an attribute of a rootfile. It asks less of a language tag
/// than BCP 47 does, and more of a media query than reading does.
bool is_rendition_value_to_epubcheck(const renditions::Attribute& attribute,
                                     std::string_view value);

}  // namespace octavo::checker::oddities
