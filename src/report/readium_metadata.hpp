#pragma once

#include "octavo/publication.hpp"
#include "report/json.hpp"

namespace octavo::report {

/// The "metadata" of a Readium manifest. Values that its schema forbids are left out.
Json readium_metadata(const Publication& book);

}  // namespace octavo::report
