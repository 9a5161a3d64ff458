#include "octavo/batch.hpp"

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <new>
#include <utility>

#include "base/parallel.hpp"
#include "check/findings.hpp"

namespace octavo {
namespace {

/// How far the threads may run ahead of a slow book whose outcome is due.
constexpr std::size_t most_waiting = 256;

CheckOutcome outcome_of(const std::string& input, const CheckOptions& options) {
  try {
    return check(input, options);
  } catch (const Error& error) {
    return Unchecked{input, error.code(), error.what()};
  } catch (const std::bad_alloc&) {
    return Unchecked{input, ErrorCode::limit_exceeded, "out of memory"};
  } catch (const std::exception& error) {
    return Unchecked{input, ErrorCode::damaged, error.what()};
  }
}

struct Assignment {
  std::size_t number;
  std::string input;
  unsigned jobs;
};

/// Hands the inputs out to the threads.
class Intake {
 public:
  Intake(const std::function<std::optional<std::string>()>& next, unsigned threads)
      : next_(next), threads_(threads) {}

  /// How many inputs are left, counting no further than there are threads.
  unsigned look_ahead() {
    while (ahead_.size() < threads_ && !ended_) {
      std::optional<std::string> input = next_();
      ended_ = !input;
      if (input) ahead_.push_back(std::move(*input));
    }
    return static_cast<unsigned>(ahead_.size());
  }

  std::optional<Assignment> take() {
    const std::scoped_lock lock(mutex_);
    const unsigned left = look_ahead();
    if (left == 0) return std::nullopt;
    // A thread for each book wastes least. The last books share the cores that fall idle.
    Assignment assignment{taken_++, std::move(ahead_.front()), threads_ / left};
    ahead_.pop_front();
    return assignment;
  }

 private:
  const std::function<std::optional<std::string>()>& next_;
  unsigned threads_;
  std::mutex mutex_;
  std::deque<std::string> ahead_;
  std::size_t taken_ = 0;
  bool ended_ = false;
};

/// Puts the outcomes back in order.
class Delivery {
 public:
  explicit Delivery(const std::function<void(const CheckOutcome&)>& deliver) : deliver_(deliver) {}

  /// Waits while too many others wait. False once the batch is abandoned.
  bool hand_in(std::size_t number, CheckOutcome outcome) {
    std::unique_lock lock(mutex_);
    progress_.wait(lock, [&] { return abandoned_ || number < due_ + most_waiting; });
    if (abandoned_) return false;
    waiting_.emplace(number, std::move(outcome));
    for (; waiting_.contains(due_); ++due_) deliver_(waiting_.extract(due_).mapped());
    progress_.notify_all();
    return true;
  }

  void abandon() {
    const std::scoped_lock lock(mutex_);
    abandoned_ = true;
    progress_.notify_all();
  }

 private:
  const std::function<void(const CheckOutcome&)>& deliver_;
  std::mutex mutex_;
  std::condition_variable progress_;
  std::map<std::size_t, CheckOutcome> waiting_;
  std::size_t due_ = 0;
  bool abandoned_ = false;
};

}  // namespace

void check_each(const std::function<std::optional<std::string>()>& next,
                const CheckOptions& options,
                const std::function<void(const CheckOutcome&)>& deliver) {
  const checker::FaultLog refuses_unknown_overrides(options);
  Intake intake(next, thread_count(options.jobs));
  Delivery delivery(deliver);

  parallel_for(intake.look_ahead(), options.jobs, [&](std::size_t /*thread*/) {
    try {
      CheckOptions for_one = options;
      while (const auto book = intake.take()) {
        for_one.jobs = book->jobs;
        if (!delivery.hand_in(book->number, outcome_of(book->input, for_one))) return;
      }
    } catch (...) {
      delivery.abandon();
      throw;
    }
  });
}

}  // namespace octavo
