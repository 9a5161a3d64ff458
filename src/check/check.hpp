#pragma once

#include <vector>

#include "check/findings.hpp"
#include "container/container.hpp"

namespace octavo::checker {

/// The faults of an open container, with their spans: what an edit needs in order to splice.
std::vector<Fault> faults_of(const container::Container& container, const CheckOptions& options);

/// The same as findings.
std::vector<Finding> findings_of(const container::Container& container,
                                 const CheckOptions& options);

}  // namespace octavo::checker
