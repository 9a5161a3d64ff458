#include "platform/system.hpp"

#include <algorithm>
#include <cstdlib>
#include <thread>

#include <sys/resource.h>

#ifdef __linux__
#include <sched.h>
#endif

namespace octavo::platform {

std::string environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::chrono::sys_seconds now() {
  return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
}

std::tm local_time_now() {
  const std::time_t seconds = std::time(nullptr);
  std::tm fields{};
  ::localtime_r(&seconds, &fields);
  return fields;
}

std::chrono::steady_clock::time_point steady_now() { return std::chrono::steady_clock::now(); }

unsigned usable_cores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (::sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return static_cast<unsigned>(CPU_COUNT(&allowed));
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

std::optional<std::uint64_t> address_space_cap() {
  rlimit space{};
  if (::getrlimit(RLIMIT_AS, &space) != 0 || space.rlim_cur == RLIM_INFINITY) return std::nullopt;
  return space.rlim_cur;
}

}  // namespace octavo::platform
