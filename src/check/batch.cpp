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

/// Numbers the inputs for the threads that take them.
class Intake {
 public:
  explicit Intake(const std::function<std::optional<std::string>()>& next) : next_(next) {}

  /// Whether there are at least `count` more.
  bool holds(std::size_t count) {
    while (ahead_.size() < count && !ended_) {
      std::optional<std::string> input = next_();
      ended_ = !input;
      if (input) ahead_.push_back(std::move(*input));
    }
    return ahead_.size() >= count;
  }

  std::optional<std::pair<std::size_t, std::string>> take() {
    const std::scoped_lock lock(mutex_);
    if (!holds(1)) return std::nullopt;
    std::pair numbered(taken_++, std::move(ahead_.front()));
    ahead_.pop_front();
    return numbered;
  }

 private:
  const std::function<std::optional<std::string>()>& next_;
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
  Intake intake(next);
  Delivery delivery(deliver);

  // With books enough, a thread for each book wastes less than threads within a book.
  const unsigned threads =
      intake.holds(thread_count(options.jobs)) ? thread_count(options.jobs) : 1;
  CheckOptions for_one = options;
  if (threads > 1) for_one.jobs = 1;

  parallel_for(threads, threads, [&](std::size_t /*thread*/) {
    try {
      while (const auto input = intake.take()) {
        if (!delivery.hand_in(input->first, outcome_of(input->second, for_one))) return;
      }
    } catch (...) {
      delivery.abandon();
      throw;
    }
  });
}

}  // namespace octavo
