#include "octavo/batch.hpp"

#include <tuple>
#include <utility>

#include "check/findings.hpp"
#include "jobs/fix.hpp"
#include "jobs/in_order.hpp"

namespace octavo {

void check_each(const std::function<std::optional<std::string>()>& next,
                const CheckOptions& options,
                const std::function<void(const CheckOutcome&)>& deliver) {
  const checker::FaultLog refuses_unknown_overrides(options);
  const auto next_task = [&]() -> jobs::Task {
    std::optional<std::string> input = next();
    if (!input) return {};
    return [&, input = std::move(*input)](unsigned threads) -> jobs::Handover {
      CheckOptions for_one = options;
      for_one.jobs = threads;
      return [&, outcome = jobs::outcome_of(input, [&] { return check(input, for_one); })] {
        deliver(outcome);
      };
    };
  };
  jobs::run_in_order(next_task, options.jobs);
}

void open_each(const std::function<std::optional<std::string>()>& next, const OpenOptions& options,
               unsigned jobs,
               const std::function<void(const std::string&, const OpenOutcome&)>& deliver) {
  const auto next_task = [&]() -> jobs::Task {
    std::optional<std::string> input = next();
    if (!input) return {};
    return [&, input = std::move(*input)](unsigned /*threads*/) -> jobs::Handover {
      const auto work = [&] {
        Publication book = Publication::open(input, options);
        std::ignore =
            std::tuple(&book.metadata(), &book.collections(), book.cover(), &book.navigation());
        return book;
      };
      return [&, input, outcome = jobs::outcome_of(input, work)] { deliver(input, outcome); };
    };
  };
  jobs::run_in_order(next_task, jobs);
}

void fix_each(const std::function<std::optional<FixTask>()>& next, const FixOptions& options,
              const std::function<void(const FixOutcome&)>& deliver) {
  jobs::require_valid(options);
  const auto next_task = [&]() -> jobs::Task {
    std::optional<FixTask> task = next();
    if (!task) return {};
    return [&, task = std::move(*task)](unsigned threads) -> jobs::Handover {
      FixOptions for_one = options;
      for_one.jobs = threads;
      const auto work = [&] { return fix(task.input, task.destination, for_one); };
      return [&, outcome = jobs::outcome_of(task.input, work)] { deliver(outcome); };
    };
  };
  jobs::run_in_order(next_task, options.jobs);
}

}  // namespace octavo
