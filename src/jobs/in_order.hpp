#pragma once

#include <functional>
#include <string>
#include <variant>

#include "octavo/batch.hpp"

// One job for many books at once, with the results in the order of the inputs.
namespace octavo::jobs {

/// Hands the result for one book to the caller.
using Handover = std::function<void()>;
/// The work on one book, which may use that many threads.
using Task = std::function<Handover(unsigned threads)>;

/// Runs the tasks that `next` gives until it gives an empty one, `jobs` at a time, and then their
/// handovers in the same order. Neither `next` nor a handover is called twice at once, and memory
/// does not grow with the number of tasks.
void run_in_order(const std::function<Task()>& next, unsigned jobs);

/// The exception that is being handled, as the reason why `input` has no result.
Unchecked failure_of(const std::string& input);

/// What `work` gives, or why it failed: one bad book must not stop the others.
template <typename Work>
auto outcome_of(const std::string& input, const Work& work)
    -> std::variant<decltype(work()), Unchecked> {
  try {
    return work();
  } catch (const std::exception&) {
    return failure_of(input);
  }
}

}  // namespace octavo::jobs
