#include "jobs/in_order.hpp"

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <new>
#include <utility>

#include "platform/parallel.hpp"

namespace octavo::jobs {
namespace {

/// How far the threads may run ahead of a slow book whose outcome is due.
constexpr std::size_t most_waiting = 256;

struct Assignment {
  std::size_t number;
  Task task;
  unsigned threads;
};

/// Hands the tasks out to the threads.
class Intake {
 public:
  Intake(const std::function<Task()>& next, unsigned threads) : next_(next), threads_(threads) {}

  /// How many tasks are left, counting no further than there are threads.
  unsigned look_ahead() {
    while (ahead_.size() < threads_ && !ended_) {
      Task task = next_();
      ended_ = !task;
      if (task) ahead_.push_back(std::move(task));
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
  const std::function<Task()>& next_;
  unsigned threads_;
  std::mutex mutex_;
  std::deque<Task> ahead_;
  std::size_t taken_ = 0;
  bool ended_ = false;
};

/// Puts the outcomes back in order.
class Delivery {
 public:
  /// Waits while too many others wait. False once the batch is abandoned.
  bool hand_in(std::size_t number, Handover handover) {
    std::unique_lock lock(mutex_);
    progress_.wait(lock, [&] { return abandoned_ || number < due_ + most_waiting; });
    if (abandoned_) return false;
    waiting_.emplace(number, std::move(handover));
    for (; waiting_.contains(due_); ++due_) waiting_.extract(due_).mapped()();
    progress_.notify_all();
    return true;
  }

  void abandon() {
    const std::scoped_lock lock(mutex_);
    abandoned_ = true;
    progress_.notify_all();
  }

 private:
  std::mutex mutex_;
  std::condition_variable progress_;
  std::map<std::size_t, Handover> waiting_;
  std::size_t due_ = 0;
  bool abandoned_ = false;
};

}  // namespace

void run_in_order(const std::function<Task()>& next, unsigned jobs) {
  Intake intake(next, platform::thread_count(jobs));
  Delivery delivery;
  platform::parallel_for(intake.look_ahead(), jobs, [&](std::size_t /*thread*/) {
    try {
      while (const auto due = intake.take()) {
        if (!delivery.hand_in(due->number, due->task(due->threads))) return;
      }
    } catch (...) {
      delivery.abandon();
      throw;
    }
  });
}

Unchecked failure_of(const std::string& input) {
  try {
    throw;
  } catch (const Error& error) {
    return {input, error.code(), error.what()};
  } catch (const std::bad_alloc&) {
    return {input, ErrorCode::limit_exceeded, "out of memory"};
  } catch (const std::exception& error) {
    return {input, ErrorCode::damaged, error.what()};
  }
}

}  // namespace octavo::jobs
