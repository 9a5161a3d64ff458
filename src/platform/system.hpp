#pragma once

#include <chrono>
#include <cstdint>
#include <ctime>
#include <optional>
#include <string>

// The environment, the clocks, and what the machine grants this process.
namespace octavo::platform {

/// Empty if it is not set.
std::string environment_variable(const char* name);

std::chrono::sys_seconds now();
/// In the user's time zone.
std::tm local_time_now();
/// For measuring: it never goes back.
std::chrono::steady_clock::time_point steady_now();

/// At least 1.
unsigned usable_cores();
/// In bytes (`ulimit -v`). No value if there is none.
std::optional<std::uint64_t> address_space_cap();

}  // namespace octavo::platform
