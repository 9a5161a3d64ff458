#pragma once

#include <memory>
#include <string>

#include "octavo/batch.hpp"
#include "octavo/check.hpp"

namespace octavo {

/// The result as one line of JSON, as `octavo check --format json` prints it.
OCTAVO_API std::string to_json(const CheckResult& result);

/// What a rule means, where it comes from and what to do about it, as lines of text.
OCTAVO_API std::string explain(const Rule& rule);

/// One line of JSON, as `octavo fix --format json` prints it.
OCTAVO_API std::string fix_to_json(const FixOutcome& outcome);

/// What a repair does, with an example, and the rules that it answers.
OCTAVO_API std::string explain_repair(const RepairInfo& repair);

enum class ReportFormat { text, json, sarif, junit, html };

struct ReportOptions {
  ReportFormat format = ReportFormat::text;
  bool colour = false;  ///< For text on a terminal.
  bool unfold = false;  ///< In text and HTML, show every repeat of a rule instead of counting them.
  Severity fail_on = Severity::error;  ///< The least severity that fails a JUnit test.
  /// Only each verdict with its counts, and the totals. Throws Error with SARIF and JUnit.
  bool summary = false;
};

/// Writes one report about any number of inputs. Each call returns the next piece of it, so that
/// it can be streamed. Text from a book stays text in every format.
class OCTAVO_API Report {
 public:
  explicit Report(const ReportOptions& options);
  Report(Report&& other) noexcept;
  Report& operator=(Report&& other) noexcept;
  ~Report();

  [[nodiscard]] std::string add(const CheckOutcome& outcome);
  /// The last piece.
  [[nodiscard]] std::string finish();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace octavo
