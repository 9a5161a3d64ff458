#include "commands/fix_report.hpp"

#include <algorithm>

#include "octavo/report.hpp"
#include "support/output_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

void print_changes(const FixResult& result, bool to_review) {
  for (const Change& change : result.changes) {
    if (change.review != to_review) continue;
    print_line("{}{}{}{}{}", change.path, change.path.empty() ? "" : ": ", change.description,
               change.count > 1 ? fmt::format(" ({} times)", change.count) : "",
               change.repair.empty() ? "" : fmt::format(" [{}]", change.repair));
  }
}

void print_diff(std::string_view diff) {
  if (!diff.empty()) write_out("\n");
  while (!diff.empty()) {
    const std::string_view line = diff.substr(0, diff.find('\n'));
    print_line("{}", line);
    diff.remove_prefix(std::min(diff.size(), line.size() + 1));
  }
}

void print_errors(CheckResult left, bool thorough) {
  std::erase_if(left.findings, [](const Finding& f) { return f.severity < Severity::error; });
  const bool has_repairs =
      !thorough && std::ranges::any_of(left.findings, &Finding::fixable_thoroughly);
  write_out(has_repairs ? "\nThese are left:\n\n" : "\nThese need a person:\n\n");
  write_out(Report({.colour = takes_colour(stdout)}).add(left));
}

}  // namespace

void print_fix_result(const FixResult& result, bool thorough) {
  print_changes(result, false);
  if (result.changes.empty()) print_line("Nothing was changed.");
  if (std::ranges::any_of(result.changes, &Change::review)) {
    write_out("\nPlease review:\n");
    print_changes(result, true);
    write_out("\n");
  }
  print_diff(result.diff);
  print_warnings(result);
  if (result.remaining.valid()) {
    print_line("The result is valid.");
  } else {
    print_errors(result.remaining, thorough);
  }
}

}  // namespace octavo::cli
