#include "base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace octavo {

unsigned thread_count(unsigned jobs) {
  if (jobs > 0) return jobs;
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return static_cast<unsigned>(CPU_COUNT(&allowed));
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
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
