#include <memory>
#include <string>

#include "report/format.hpp"
#include "report/json.hpp"

namespace octavo::report {
namespace {

/// A line for each input, with counts in the place of its findings.
class JsonSummary final : public Format {
 public:
  std::string checked(const CheckResult& result) override {
    Json counts;
    for (const Severity severity :
         {Severity::fatal, Severity::error, Severity::warning, Severity::info, Severity::usage}) {
      counts[std::string(to_string(severity))] = result.count(severity);
    }
    return dump({{"input", result.input}, {"valid", result.valid()}, {"counts", counts}}) + '\n';
  }

  std::string unchecked(const Unchecked& input) override {
    return dump({{"input", input.input}, {"valid", false}, {"error", input.reason}}) + '\n';
  }
};

}  // namespace

std::unique_ptr<Format> json_summary_format() { return std::make_unique<JsonSummary>(); }

}  // namespace octavo::report
