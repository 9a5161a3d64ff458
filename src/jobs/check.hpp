#pragma once

#include <vector>

#include "check/check.hpp"
#include "octavo/source.hpp"

namespace octavo::jobs {

/// The faults of a book or a document, by the families that the options ask for.
checker::Inspection inspect_input(const Source& input, const CheckOptions& options);

/// Its findings, each with what the repairs promise for it.
std::vector<Finding> findings_with_promises(const checker::Inspection& inspection);

}  // namespace octavo::jobs
