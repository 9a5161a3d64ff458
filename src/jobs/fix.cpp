#include "jobs/fix.hpp"

#include <algorithm>
#include <iterator>
#include <memory>
#include <utility>

#include "base/fail.hpp"
#include "check/catalogue/container.hpp"
#include "container/true_sizes.hpp"
#include "edit/junk.hpp"
#include "edit/save.hpp"
#include "jobs/check.hpp"
#include "octavo/error.hpp"
#include "publication/recovery/salvage.hpp"
#include "repair/accessibility/audit_of_draft.hpp"
#include "repair/diff.hpp"
#include "repair/mender.hpp"
#include "syntax/language_tag.hpp"

namespace octavo {
namespace jobs {
namespace {

using checker::Fault;
using edit::Draft;
using repair::Progress;

bool has_fault_of(std::span<const Fault> faults, Severity least) {
  return std::ranges::any_of(faults, [&](const Fault& fault) { return fault.severity >= least; });
}

/// The book as a draft whose ZIP file will be sound. `found` are the faults of the input.
Progress salvaged(const Source& book, std::span<const Fault> found, const FixOptions& options) {
  recovery::Log log;
  std::shared_ptr<const container::Container> files = recovery::salvage(book, options.limits, log);
  // After a fatal fault the check may not have come to the sizes.
  if (has_fault_of(found, Severity::fatal) || std::ranges::any_of(found, [](const Fault& fault) {
        return fault.is(rule::zip_size_wrong);
      })) {
    files = container::with_true_sizes(std::move(files));
  }
  Progress start{Draft(std::move(files))};
  if (const auto scheme = archive_of(start.draft)->protection()) {
    fail(ErrorCode::protected_book, "the book is protected: it is encrypted (DRM scheme: {})",
         *scheme);
  }
  for (const Recovery& recovery : log.list()) {
    if (recovery.kind != RecoveryKind::archive) continue;
    start.changes.add({.path = recovery.path, .description = recovery.message, .repair = "repack"});
    start.draft.repack();
  }
  for (const repair::Repair* each : repair::chosen_repairs(options)) {
    if (each->stage != repair::Stage::archive) continue;
    std::vector<Fault> due;
    std::ranges::copy_if(found, std::back_inserter(due), [&](const Fault& fault) {
      return each->prospect_of(fault) != repair::Prospect::none;
    });
    if (due.empty()) continue;
    repair::Mending mending{std::move(start.draft), options, due};
    each->apply(mending);
    start.draft = std::move(mending.draft);
    start.changes.add_all(mending.changes, each->name);
  }
  return start;
}

/// Only what no manifest lists, and only from a book that is being rewritten anyway.
void drop_junk(Progress& book) {
  StringSet listed;
  try {
    for (const std::string& path : package_paths(book.draft)) {
      const edit::PackageEditor editor(book.draft, path);
      for (const opf::Item& item : editor.package().manifest.items) listed.insert(item.target.path);
    }
  } catch (const Error&) {
    return;  // without the manifest there is no telling
  }
  for (const std::string& path : book.draft.paths()) {
    if (!edit::is_junk(path) || listed.contains(path)) continue;
    book.draft.remove(path);
    book.changes.add({.path = path,
                      .description = "removed: an operating system left it behind",
                      .repair = "repack"});
  }
}

/// Packages 3.2 §4.1.2: a book that changes gets a new date.
void set_modification_time(Progress& book) {
  try {
    for (const std::string& path : package_paths(book.draft)) {
      edit::PackageEditor editor(book.draft, path);
      if (!editor.is_epub3()) continue;
      editor.touch();
      editor.commit();
      book.changes.add({path, "set dcterms:modified to the present time"});
    }
  } catch (const Error& error) {
    // A package that cannot be edited is among the errors that remain.
    if (error.code() != ErrorCode::damaged && error.code() != ErrorCode::not_epub) throw;
  }
}

/// A wrong checksum is no error to a retailer, and an edit to the file would even hide it.
std::vector<std::string> warnings_of_damage(std::span<const Fault> found) {
  std::vector<std::string> warnings;
  for (const Fault& fault : found) {
    if (!fault.is(rule::zip_crc_wrong)) continue;
    warnings.push_back(fault.path +
                       " fails its checksum and may be damaged; compare it with a good copy");
  }
  return warnings;
}

/// `result` gets the changes and the check that follows them.
Draft mended(const Source& book, const FixOptions& options, FixResult& result) {
  const CheckOptions plain{.jobs = options.jobs, .limits = options.limits};
  checker::Inspection found = inspect_input(book, plain);
  result.warnings = warnings_of_damage(found.faults);
  if (!has_fault_of(found.faults, Severity::warning) && !options.accessibility &&
      options.select.empty()) {
    result.remaining.findings = findings_with_promises(found);
    return Draft(found.book);
  }
  Progress end =
      repair::mend(salvaged(book, found.faults, options), repair::chosen_repairs(options), options);
  if (!end.changes.all().empty() || has_fault_of(found.faults, Severity::error)) drop_junk(end);
  if (options.touch && end.draft.changed()) set_modification_time(end);
  result.changes = end.changes.all();
  std::ranges::move(repair::left_to_a_person(end.draft, options),
                    std::back_inserter(result.warnings));
  result.remaining.findings = findings_with_promises(
      end.draft.changed() ? checker::inspect(end.draft.view(), plain) : std::move(found));
  return std::move(end.draft);
}

}  // namespace

void require_valid(const FixOptions& options) {
  repair::chosen_repairs(options);
  if (!options.language.empty() && !is_language_tag(options.language)) {
    fail(ErrorCode::invalid_argument, R"("{}" is no language tag, such as en or pt-BR)",
         options.language);
  }
}

}  // namespace jobs

FixResult fix(const Source& book, const Destination& destination, const FixOptions& options) {
  jobs::require_valid(options);
  if (!options.dry_run) edit::require_usable(destination, book);
  FixResult result;
  result.remaining.input = result.input = book.name();
  const edit::Draft draft = jobs::mended(book, options, result);
  for (Finding& finding : result.remaining.findings) {
    // What has just been tried is no promise any more.
    if (options.thorough || finding.fixable) finding.fixable_thoroughly = false;
    finding.fixable = false;
  }
  if (options.dry_run) {
    result.diff = repair::diff_against_origin(draft);
  } else {
    static_cast<WriteResult&>(result) =
        edit::with_warnings(result.warnings, edit::save(draft, destination, book, options.jobs));
    if (!destination.output.empty()) result.remaining.input = destination.output;
  }
  return result;
}

FixResult fix(const std::filesystem::path& book, const Destination& destination,
              const FixOptions& options) {
  return fix(Source(book), destination, options);
}

}  // namespace octavo
