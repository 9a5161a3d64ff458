#pragma once

#include <cerrno>
#include <string_view>
#include <system_error>

#include "base/fail.hpp"

namespace octavo::platform {

/// What the last call to the system left in errno.
inline std::error_code last_error() { return {errno, std::generic_category()}; }

/// Throws an Error such as "cannot read a.epub: Permission denied".
[[noreturn]] inline void fail_to(std::string_view verb, std::string_view name,
                                 const std::error_code& error = last_error()) {
  fail(ErrorCode::io, "cannot {} {}: {}", verb, name, error.message());
}

}  // namespace octavo::platform
