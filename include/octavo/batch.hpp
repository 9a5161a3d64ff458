#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>

#include "octavo/check.hpp"
#include "octavo/error.hpp"

namespace octavo {

/// An input that got no verdict, because it cannot be read or is past a limit.
struct Unchecked {
  std::string input;
  ErrorCode code = ErrorCode::io;
  std::string reason;
};

using CheckOutcome = std::variant<CheckResult, Unchecked>;

/// Checks the paths that `next` gives until it gives none, CheckOptions::jobs at a time, and hands
/// the outcomes to `deliver` in the same order. Neither function is called twice at once. One bad
/// book does not stop the others, and memory does not grow with their number.
OCTAVO_API void check_each(const std::function<std::optional<std::string>()>& next,
                           const CheckOptions& options,
                           const std::function<void(const CheckOutcome&)>& deliver);

}  // namespace octavo
