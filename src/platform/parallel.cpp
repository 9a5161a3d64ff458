#include "platform/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <exception>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "platform/system.hpp"

namespace octavo::platform {

unsigned thread_count(unsigned jobs) {
  const unsigned wanted = jobs > 0 ? jobs : usable_cores();
  // A stack, a heap of its own, and the largest document with the parser's copy of it.
  constexpr std::uint64_t space_for_a_thread = std::uint64_t{384} << 20U;
  const auto space = wanted == 1 ? std::nullopt : address_space_cap();
  if (!space) return wanted;
  return static_cast<unsigned>(std::clamp<std::uint64_t>(*space / space_for_a_thread, 1, wanted));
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

  std::vector<std::thread> workers;
  const std::size_t wanted = std::min<std::size_t>(thread_count(jobs), count);
  while (workers.size() + 1 < wanted) {
    try {
      workers.emplace_back(drain);
    } catch (const std::exception&) {
      break;  // the threads that did start do all the work
    }
  }
  drain();
  for (std::thread& worker : workers) worker.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace octavo::platform
