#pragma once

#include <string_view>

#include "octavo/export.hpp"

namespace octavo {

/// In rising order. A book with an error or a fatal finding is invalid.
enum class Severity { usage, info, warning, error, fatal };

OCTAVO_API std::string_view to_string(Severity severity);

/// How much a fault hinders a reader with a disability, in rising order.
enum class Impact { none, minor, moderate, serious, critical };
enum class WcagLevel { none, a, aa };

/// Such as "serious" and "AA"; empty for `none`.
OCTAVO_API std::string_view to_string(Impact impact);
OCTAVO_API std::string_view to_string(WcagLevel level);

/// A success criterion of WCAG 2.2.
struct Criterion {
  std::string_view number;  ///< Such as "1.1.1".
  std::string_view title;
  WcagLevel level = WcagLevel::a;
};

/// One entry of the rule catalogue.
struct Rule {
  std::string_view name;  ///< Unique and stable, such as "spine-without-linear-item".
  std::string_view id;    ///< EPUBCheck's, such as "OPF-033", or "OCT-…". Rules may share one.
  Severity severity = Severity::error;
  std::string_view section;  ///< Where a specification says so.
  std::string_view message;  ///< Each {} stands for a detail of the finding.
  std::string_view advice;   ///< What to do about it.
  bool breaks_must = false;  ///< An OCT rule that is an error in a strict check.

  // For the rules of the audit, whose id is the name that Ace by DAISY gives them, or "OCT-…".
  Impact impact = Impact::none;          ///< `none` for all other rules.
  const Criterion* criterion = nullptr;  ///< Null for a best practice, and for what only EPUB asks.
  bool best_practice = false;
};

}  // namespace octavo
