#pragma once

#include <cstddef>
#include <functional>

namespace octavo::platform {

/// `jobs`, or for 0 the number of cores that the process may use; but no more than fit
/// under a cap on its address space (`ulimit -v`).
unsigned thread_count(unsigned jobs);

/// Calls `work(0)` to `work(count - 1)`, started in that order, on up to `jobs` threads. If calls
/// throw, the rest are skipped and the exception of the lowest index is rethrown, as it would be
/// on one thread.
void parallel_for(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

}  // namespace octavo::platform
