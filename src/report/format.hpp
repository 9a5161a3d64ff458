#pragma once

#include <memory>
#include <string>

#include "octavo/report.hpp"
#include "report/tally.hpp"

namespace octavo::report {

/// One way to write a report. Each function returns the next piece.
class Format {
 public:
  virtual ~Format() = default;

  virtual std::string opening() { return {}; }
  virtual std::string checked(const CheckResult& result) = 0;
  virtual std::string unchecked(const Unchecked& input) = 0;
  virtual std::string closing(const Tally& /*tally*/) { return {}; }
};

std::unique_ptr<Format> text_format(const ReportOptions& options);
std::unique_ptr<Format> json_format();
std::unique_ptr<Format> json_summary_format();
std::unique_ptr<Format> sarif_format();
std::unique_ptr<Format> junit_format(const ReportOptions& options);
std::unique_ptr<Format> html_format(const ReportOptions& options);

}  // namespace octavo::report
