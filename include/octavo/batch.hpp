#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>

#include "octavo/check.hpp"
#include "octavo/error.hpp"
#include "octavo/fix.hpp"
#include "octavo/publication.hpp"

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

using OpenOutcome = std::variant<Publication, Unchecked>;

/// The same for reading, on `jobs` threads; 0 is one for each core. A book is delivered with its
/// metadata, navigation and cover already read.
OCTAVO_API void open_each(
    const std::function<std::optional<std::string>()>& next, const OpenOptions& options,
    unsigned jobs,
    const std::function<void(const std::string& input, const OpenOutcome&)>& deliver);

struct FixTask {
  std::string input;
  Destination destination;
};

using FixOutcome = std::variant<FixResult, Unchecked>;

/// The same for `fix`. No two tasks may have one destination.
OCTAVO_API void fix_each(const std::function<std::optional<FixTask>()>& next,
                         const FixOptions& options,
                         const std::function<void(const FixOutcome&)>& deliver);

}  // namespace octavo
