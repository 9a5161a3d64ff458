#pragma once

#include "octavo/rule.hpp"

namespace octavo::rule {

inline constexpr Rule xml_not_well_formed{
    "xml-not-well-formed",
    "RSC-016",
    Severity::fatal,
    "EPUB 3.3 §3.9",
    "the file is not well-formed XML: {}",
    "Mend the markup at this place. The rest of the file cannot be checked until then."};

}  // namespace octavo::rule
