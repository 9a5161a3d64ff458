#include "octavo/fix.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "base/fail.hpp"
#include "check/catalogue/container.hpp"
#include "check/check.hpp"
#include "edit/junk.hpp"
#include "edit/save.hpp"
#include "octavo/error.hpp"
#include "publication/recovery/salvage.hpp"
#include "repair/diff.hpp"
#include "repair/steps.hpp"

namespace octavo {
namespace edit {
namespace {

using checker::Fault;
using checker::Remedy;

struct Step {
  Remedy remedy;
  void (*run)(Mending&);
  bool reveals = false;  ///< It makes files readable, so the errors after it were there all along.
};

constexpr auto steps = std::to_array<Step>({
    {Remedy::container_xml, mend_container_xml, true},
    {Remedy::syntax, mend_syntax, true},
    {Remedy::prolog, mend_prologs},
    {Remedy::style_encoding, mend_style_encodings},
    {Remedy::manifest, mend_manifest},
    {Remedy::media_types, mend_media_types},
    {Remedy::ids, mend_ids},
    {Remedy::spine, mend_spine},
    {Remedy::dialect, mend_dialect},
    {Remedy::metadata, mend_metadata},
    {Remedy::cover, mend_cover},
    {Remedy::attributes, mend_attributes},
    {Remedy::links, mend_links},
    {Remedy::unlisted_files, list_unlisted_files},
    {Remedy::ncx, mend_ncx},
    {Remedy::presentation, mend_presentation},
    {Remedy::titles, mend_titles},
    {Remedy::loose_text, wrap_loose_text},
    {Remedy::directions, mend_directions},
    {Remedy::properties, mend_properties},
    {Remedy::navigation, mend_navigation},
});

/// One repair can bring up work for an earlier one. Real books settle in two rounds.
constexpr int most_rounds = 6;

/// A rule, and a file that breaks it.
using Key = std::pair<const Rule*, std::string>;

/// How many errors of each rule a file may have without any being new.
class Allowance {
 public:
  explicit Allowance(std::span<const Fault> faults) { admit(faults); }

  void admit(std::span<const Fault> faults) {
    for (const auto& [key, count] : count_errors(faults))
      counts_[key] = std::max(counts_[key], count);
  }

  [[nodiscard]] std::set<Key> new_errors(std::span<const Fault> faults,
                                         bool even_with_remedy) const {
    std::set<Key> beyond;
    Counts seen;
    for (const Fault& fault : faults) {
      if (fault.severity < Severity::error ||
          (fault.prospect.remedy != Remedy::none && !even_with_remedy))
        continue;
      const Key key(fault.rule, fault.path);
      const std::size_t* allowed = lookup(counts_, key);
      if (allowed == nullptr || ++seen[key] > *allowed) beyond.insert(key);
    }
    return beyond;
  }

 private:
  using Counts = std::map<Key, std::size_t>;

  static Counts count_errors(std::span<const Fault> faults) {
    Counts counts;
    for (const Fault& fault : faults) {
      if (fault.severity >= Severity::error) ++counts[{fault.rule, fault.path}];
    }
    return counts;
  }

  Counts counts_;
};

std::vector<Fault> faults_of(const Draft& draft) {
  return checker::faults_of(*draft.view(), {.limits = draft.limits()});
}

/// Runs the steps for as long as they make the book better.
class Mender {
 public:
  Mender(Draft draft, ChangeList changes)
      : draft_(std::move(draft)), changes_(std::move(changes)) {}

  /// A repair may lay bare errors that another one mends. Where that bet fails, all starts again,
  /// and the step to blame is kept only if it causes no error at all.
  std::pair<Draft, ChangeList> run() && {
    for (;;) {
      Mender trial = *this;
      trial.settle();
      const std::set<Key> left = trial.allowance_.new_errors(trial.faults_, true);
      if (left.empty()) return {std::move(trial.draft_), std::move(trial.changes_)};
      for (const Key& error : left) distrusted_.insert(trial.caused_by_.at(error));
    }
  }

 private:
  void settle() {
    bool progress = true;
    for (int round = 0; progress && round < most_rounds; ++round) {
      progress = false;
      for (const Step& step : steps) progress |= attempt(step);
    }
  }

  bool attempt(const Step& step) {
    std::vector<Fault> due;
    std::ranges::copy_if(faults_, std::back_inserter(due),
                         [&](const Fault& fault) { return fault.prospect.remedy == step.remedy; });
    if (due.empty()) return false;
    Mending mending{draft_, std::move(due)};
    try {
      step.run(mending);
    } catch (const Error& error) {
      if (error.code() == ErrorCode::io || error.code() == ErrorCode::limit_exceeded) throw;
      return false;
    }
    if (mending.changes.all().empty()) return false;

    std::vector<Fault> after = faults_of(mending.draft);
    if (step.reveals) allowance_.admit(after);
    if (!allowance_.new_errors(after, distrusted_.contains(step.remedy)).empty()) return false;
    for (const Key& error : allowance_.new_errors(after, true))
      caused_by_.emplace(error, step.remedy);
    draft_ = std::move(mending.draft);
    faults_ = std::move(after);
    for (const Change& change : mending.changes.all()) changes_.add(change);
    return true;
  }

  Draft draft_;
  std::vector<Fault> faults_ = faults_of(draft_);
  Allowance allowance_{faults_};
  ChangeList changes_;
  std::set<Remedy> distrusted_;
  std::map<Key, Remedy> caused_by_;
};

/// The book as a draft whose ZIP file will be sound. `found` is the check of the input.
Draft salvaged(const std::filesystem::path& book, const CheckResult& found, const Limits& limits,
               ChangeList& changes) {
  recovery::Log log;
  Draft draft(recovery::salvage(book, limits, log));
  if (const auto scheme = archive_of(draft)->protection()) {
    fail(ErrorCode::protected_book, "the book is protected: it is encrypted (DRM scheme: {})",
         *scheme);
  }
  for (const Recovery& recovery : log.list()) {
    if (recovery.kind == RecoveryKind::archive) changes.add({recovery.path, recovery.message});
  }
  for (const Finding& finding : found.findings) {
    // Salvaging has shown that there is a ZIP file behind whatever comes first.
    if (checker::is_mended_by_repacking(*finding.rule) ||
        finding.rule == &rule::zip_signature_missing) {
      changes.add({finding.path, "packed afresh, because " + finding.message});
    }
  }
  if (!changes.all().empty()) draft.repack();
  return draft;
}

/// Only what no manifest lists, and only from a book that is being rewritten anyway.
void drop_junk(Draft& draft, ChangeList& changes) {
  StringSet listed;
  try {
    for (const std::string& path : package_paths(draft)) {
      const PackageEditor editor(draft, path);
      for (const opf::Item& item : editor.package().manifest.items) listed.insert(item.target.path);
    }
  } catch (const Error&) {
    return;  // without the manifest there is no telling
  }
  for (const std::string& path : draft.paths()) {
    if (!is_junk(path) || listed.contains(path)) continue;
    draft.remove(path);
    changes.add({path, "removed: an operating system left it behind"});
  }
}

/// A wrong checksum is no error to a retailer, and an edit to the file would even hide it.
std::vector<std::string> warnings_of_damage(const CheckResult& found) {
  std::vector<std::string> warnings;
  for (const Finding& finding : found.findings) {
    if (finding.rule != &rule::zip_crc_wrong) continue;
    warnings.push_back(finding.path +
                       " fails its checksum and may be damaged; compare it with a good copy");
  }
  return warnings;
}

/// `result` comes with the check of the input, and leaves with the changes and their check.
Draft mended(const std::filesystem::path& book, const Limits& limits, FixResult& result) {
  const auto matters = [](const Finding& finding) { return finding.severity >= Severity::warning; };
  if (std::ranges::none_of(result.remaining.findings, matters))
    return Draft(container::open_container(book, limits));

  ChangeList to_the_archive;
  Draft start = salvaged(book, result.remaining, limits, to_the_archive);
  auto [draft, changes] = Mender(std::move(start), std::move(to_the_archive)).run();
  if (!changes.all().empty() || result.remaining.count(Severity::error) > 0)
    drop_junk(draft, changes);
  result.changes = changes.all();
  if (draft.changed())
    result.remaining.findings = checker::findings_of(*draft.view(), {.limits = limits});
  return std::move(draft);
}

}  // namespace
}  // namespace edit

FixResult fix(const std::filesystem::path& book, const Destination& destination,
              const FixOptions& options) {
  if (!options.dry_run) edit::require_usable(destination, book);
  FixResult result;
  result.remaining = check(book, {.limits = options.limits});
  result.warnings = edit::warnings_of_damage(result.remaining);
  const edit::Draft draft = edit::mended(book, options.limits, result);
  for (Finding& finding : result.remaining.findings) finding.fixable = false;
  if (options.dry_run) {
    result.diff = edit::diff_against_origin(draft);
  } else {
    static_cast<WriteResult&>(result) =
        edit::with_warnings(result.warnings, edit::save(draft, destination, book));
    if (!destination.output.empty()) result.remaining.input = destination.output;
  }
  return result;
}

}  // namespace octavo
