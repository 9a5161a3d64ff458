#pragma once

#include <string>

#include "octavo/metadata.hpp"

namespace octavo::report {

/// An ISBN, ISSN, UUID or DOI as a URN, where its scheme or a label before it says which it is and
/// it has that form. Empty for any other, and for one that is a URN already.
std::string urn_of(const Identifier& identifier);

}  // namespace octavo::report
