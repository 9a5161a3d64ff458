#pragma once

#include <cstdint>
#include <string_view>

#include <fmt/core.h>

#include "octavo/error.hpp"

namespace octavo {

[[noreturn]] void fail_formatted(ErrorCode code, fmt::string_view format, fmt::format_args args);

template <typename... Args>
[[noreturn]] void fail(ErrorCode code, fmt::format_string<Args...> format, Args&&... args) {
  fail_formatted(code, format, fmt::make_format_args(args...));
}

/// Refuses `subject` for being past a limit, which is named as on the command line.
[[noreturn]] inline void refuse(std::string_view subject, std::string_view limit,
                                std::uint64_t value) {
  fail(ErrorCode::limit_exceeded, "{} is past the limit {}={}", subject, limit, value);
}

}  // namespace octavo
