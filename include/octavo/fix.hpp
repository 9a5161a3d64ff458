#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

#include "octavo/check.hpp"
#include "octavo/destination.hpp"

namespace octavo {

struct FixOptions {
  bool dry_run = false;  ///< Write nothing, and give FixResult::diff. No destination is needed.
  Limits limits;
};

struct Change {
  std::string path;  ///< Empty for the container as a whole.
  std::string description;
  std::size_t count = 1;  ///< How often the same was done in that file.
};

struct FixResult : WriteResult {
  std::vector<Change> changes;
  CheckResult remaining;  ///< The check of the mended book. Its errors need a person.
  std::string diff;       ///< In the unified format, after a dry run.
};

/// Mends each fault that has one safe repair. It invents no title or language, drops no text, and
/// leaves fonts obfuscated. A book without findings keeps every byte. A repair that would cause a
/// new error is not made. Throws Error.
OCTAVO_API FixResult fix(const std::filesystem::path& book, const Destination& destination,
                         const FixOptions& options = {});

}  // namespace octavo
