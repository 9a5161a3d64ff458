#pragma once

#include <string_view>

#include "octavo/export.hpp"

namespace octavo {

/// In rising order. A book with an error or a fatal finding is invalid.
enum class Severity { usage, info, warning, error, fatal };

OCTAVO_API std::string_view to_string(Severity severity);

/// One entry of the rule catalogue.
struct Rule {
  std::string_view name;  ///< Unique and stable, such as "spine-without-linear-item".
  std::string_view id;    ///< EPUBCheck's, such as "OPF-033", or "OCT-…". Rules may share one.
  Severity severity = Severity::error;
  std::string_view section;  ///< Where a specification says so.
  std::string_view message;  ///< Each {} stands for a detail of the finding.
  std::string_view advice;   ///< What to do about it.
  bool breaks_must = false;  ///< An OCT rule that is an error in a strict check.
};

}  // namespace octavo
