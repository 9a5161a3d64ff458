#include "base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include <sys/resource.h>

#ifdef __linux__
#include <sched.h>
#endif

namespace octavo {

namespace {

unsigned usable_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return static_cast<unsigned>(CPU_COUNT(&allowed));
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace

unsigned thread_count(unsigned jobs) {
  const unsigned wanted = jobs > 0 ? jobs : usable_cores();
  // A stack, a heap of its own, and the largest document with the parser's copy of it.
  constexpr rlim_t space_for_a_thread = rlim_t{384} << 20U;
  rlimit space{};
  if (wanted == 1 || getrlimit(RLIMIT_AS, &space) != 0) return wanted;
  return static_cast<unsigned>(std::clamp<rlim_t>(space.rlim_cur / space_for_a_thread, 1, wanted));
}

void parallel_for(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  std::mutex failure_mutex;
  std::exception_ptr failure;
  std::size_t failed_index = count;

  const auto drain = [&] {
    for (std::size_t index = next++; index < count; index = next++) {
      try {
        work(index);
      } catch (...) {
        next = count;
        const std::scoped_lock lock(failure_mutex);
        if (index < failed_index) {
          failed_index = index;
          failure = std::current_exception();
        }
      }
    }
  };

  std::vector<std::jthread> workers;
  const std::size_t wanted = std::min<std::size_t>(thread_count(jobs), count);
  while (workers.size() + 1 < wanted) {
    try {
      workers.emplace_back(drain);
    } catch (const std::system_error&) {
      break;  // the threads that did start do all the work
    }
  }
  drain();
  workers.clear();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace octavo
