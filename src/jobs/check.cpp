#include "jobs/check.hpp"

#include <utility>

#include "container/open_source.hpp"
#include "repair/repair.hpp"

namespace octavo {
namespace jobs {

checker::Inspection inspect_input(const Source& input, const CheckOptions& options) {
  if (options.mode == CheckMode::book && container::is_unpacked(input))
    return checker::inspect(container::open_source(input, options.limits), options);
  return checker::inspect_file(container::bytes_of(input), input.path().filename().string(),
                               options);
}

std::vector<Finding> findings_with_promises(const checker::Inspection& inspection) {
  std::vector<Finding> findings = inspection.findings();
  if (!inspection.book) return findings;  // `fix` takes whole books only
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const checker::Fault& fault = inspection.faults[i];
    findings[i].fixable = repair::is_promised(fault, Safety::safe);
    findings[i].fixable_thoroughly =
        findings[i].fixable || repair::is_promised(fault, Safety::thorough);
  }
  return findings;
}

}  // namespace jobs

CheckResult check(const std::filesystem::path& input, const CheckOptions& options) {
  return {input.string(), jobs::findings_with_promises(jobs::inspect_input(input, options))};
}

CheckResult check_bytes(std::string bytes, const CheckOptions& options) {
  return {"", jobs::findings_with_promises(
                  jobs::inspect_input(Source::from_memory(std::move(bytes)), options))};
}

}  // namespace octavo
