#pragma once

#include <string>

#include "octavo/publication.hpp"

namespace octavo::edit {

/// The language of the package, unless that is English or none, as tools write by default, while
/// the text is in a script that only one language uses.
std::string written_language(const Publication& book);

}  // namespace octavo::edit
