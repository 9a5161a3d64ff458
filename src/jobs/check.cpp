#include "jobs/check.hpp"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

#include "audit/audit.hpp"
#include "base/fail.hpp"
#include "container/open_source.hpp"
#include "edit/package_editor.hpp"
#include "publication/recovery/salvage.hpp"
#include "repair/repair.hpp"

namespace octavo {
namespace jobs {
namespace {

auditor::Audit audit_input(const Source& input, const CheckOptions& options) {
  if (options.mode == CheckMode::package || options.mode == CheckMode::overlay) {
    fail(ErrorCode::invalid_argument, "the audit takes books, and XHTML or SVG documents");
  }
  try {
    if (options.mode == CheckMode::book) {
      const auto open = [&](recovery::Log& log) {
        return recovery::salvage(input, options.limits, log);
      };
      return auditor::audit_book(std::make_shared<reading::Archive>(open, ""), options);
    }
    const container::SharedBytes file = container::bytes_of(input);
    if (file->size() > options.limits.document_size) {
      refuse("the document", "document-size", options.limits.document_size);
    }
    return auditor::audit_document(file->read(0, file->size()), options);
  } catch (const Error& error) {
    // A book that cannot be read still has the verdict of the check.
    const bool is_unreadable =
        error.code() == ErrorCode::not_epub || error.code() == ErrorCode::damaged;
    if (!options.validate || !is_unreadable) throw;
    return auditor::audit_refused(error, options);
  }
}

/// `fix` takes only whole books, and refuses one that is encrypted.
bool may_be_mended(const checker::Inspection& inspection) {
  if (!inspection.book) return false;
  if (inspection.faults.empty() || inspection.book->find(container::encryption_xml_path) == nullptr)
    return true;
  try {
    return !archive_of(edit::Draft(inspection.book))->protection();
  } catch (const Error&) {
    return false;
  }
}

auto place_of(const Finding& finding) {
  const Position at = finding.position.value_or(Position());
  return std::tuple<std::string_view, std::uint32_t, std::uint32_t>(finding.path, at.line,
                                                                    at.column);
}

CheckResult examine(const Source& input, const CheckOptions& options) {
  if (!options.validate && !options.audit) {
    fail(ErrorCode::invalid_argument, "the options ask for neither a check nor an audit");
  }
  CheckResult result{.input = input.path().string(), .validated = options.validate};
  if (options.validate) result.findings = findings_with_promises(inspect_input(input, options));
  if (!options.audit) return result;
  const auditor::Audit audit = audit_input(input, options);
  std::ranges::move(audit.findings(), std::back_inserter(result.findings));
  if (options.validate) std::ranges::stable_sort(result.findings, {}, place_of);
  result.survey = audit.survey;
  return result;
}

}  // namespace

checker::Inspection inspect_input(const Source& input, const CheckOptions& options) {
  if (options.mode == CheckMode::book && container::is_unpacked(input))
    return checker::inspect(container::open_source(input, options.limits), options);
  return checker::inspect_file(container::bytes_of(input), input.path().filename().string(),
                               options);
}

std::vector<Finding> findings_with_promises(const checker::Inspection& inspection) {
  std::vector<Finding> findings = inspection.findings();
  if (!may_be_mended(inspection)) return findings;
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
  return jobs::examine(input, options);
}

CheckResult check_bytes(std::string bytes, const CheckOptions& options) {
  return jobs::examine(Source::from_memory(std::move(bytes)), options);
}

CheckResult audit(const Source& book, CheckOptions options) {
  options.audit = true;
  options.validate = false;
  return jobs::examine(book, options);
}

}  // namespace octavo
