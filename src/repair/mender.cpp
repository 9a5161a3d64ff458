// The loop of `fix`. No repair is trusted: each works on a copy of the draft, the copy is checked,
// and it is kept only if it has no new error. There is one exception, the bet. A repair may leave
// new errors that other repairs answer, as when a file joins the manifest and then lacks a
// property. If such errors are still there when all is done, the bet is lost: everything starts
// again, and the repairs to blame may not bet any more.
#include "repair/mender.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "check/check.hpp"
#include "check/memo.hpp"
#include "octavo/error.hpp"
#include "repair/accessibility/audit_of_draft.hpp"
#include "repair/allowance.hpp"

namespace octavo::repair {
namespace {

/// Two repairs that undo each other must not go on for ever. Real books need each once or twice.
constexpr int most_uses = 12;

bool any_fault(const Fault& /*fault*/) { return true; }

/// Checks one draft after another, as the options call for.
class Judge {
 public:
  explicit Judge(const FixOptions& options) : options_(options) {}

  std::vector<Fault> faults_of(const Draft& draft) {
    StringMap<checker::Memo::Edition> editions;
    for (Draft::File& file : draft.files())
      editions.emplace(std::move(file.path), checker::Memo::Edition(file.source, file.entry));
    memo_.set_editions(std::move(editions));
    const CheckOptions options{.jobs = options_.jobs, .limits = draft.limits()};
    std::vector<Fault> faults =
        checker::inspect(draft.view(), options, checker::standard_families(), &memo_).faults;
    std::ranges::move(audit_draft(draft, options_), std::back_inserter(faults));
    return faults;
  }

 private:
  const FixOptions& options_;
  checker::Memo memo_;
};

/// One run through the repairs, from the book as it came.
class Trial {
 public:
  Trial(Progress start, std::span<const Repair* const> repairs, const FixOptions& options,
        Judge& judge, const std::set<const Repair*>& distrusted)
      : now_(std::move(start)),
        options_(options),
        judge_(judge),
        distrusted_(distrusted),
        repairs_(repairs.begin(), repairs.end()) {
    std::erase_if(repairs_, [](const Repair* repair) { return repair->stage == Stage::archive; });
    allowance_.admit(faults_, any_fault);
  }

  void settle() {
    // After each success the search starts from the top, so that a safe repair sees every fault
    // before a thorough one does.
    const auto succeeds = [this](const Repair* repair) { return attempt(*repair); };
    // A repair that failed may succeed in the changed book, where a second `fix` would try it.
    const auto is_stale = [this](const auto& entry) { return entry.second.after < successes_; };
    while (std::ranges::any_of(repairs_, succeeds) || std::erase_if(failures_, is_stale) > 0) {
    }
  }

  [[nodiscard]] std::set<const Repair*> lost_bets() const {
    std::set<const Repair*> blamed;
    for (const Breach& error : allowance_.exceeded(faults_, any_fault))
      blamed.insert(caused_by_.at(error));
    return blamed;
  }

  Progress result() && { return std::move(now_); }

 private:
  /// The faults that a repair could not mend, and after how many successes that was.
  struct Failure {
    Tally faults;
    int after = 0;
  };

  bool attempt(const Repair& repair) {
    const auto is_due = [&](const Fault& fault) {
      return repair.prospect_of(fault) != Prospect::none;
    };
    Tally work = tally(faults_, is_due);
    if (work.empty() || uses_[&repair] == most_uses) return false;
    if (const auto failed = failures_.find(&repair);
        failed != failures_.end() && failed->second.faults == work)
      return false;

    std::vector<Fault> due;
    std::ranges::copy_if(faults_, std::back_inserter(due), is_due);
    const bool succeeded = apply_where_harmless(repair, std::move(due));
    if (succeeded) {
      ++successes_;
      ++uses_[&repair];
    }
    failures_[&repair] = {std::move(work), successes_};
    if (succeeded && tally(faults_, is_due) != failures_[&repair].faults) failures_.erase(&repair);
    return succeeded;
  }

  /// If the repair harms some files, it gets a second chance without their faults.
  bool apply_where_harmless(const Repair& repair, std::vector<Fault> due) {
    StringSet harmed;
    if (apply(repair, due, harmed)) return true;
    const auto spared =
        std::erase_if(due, [&](const Fault& fault) { return harmed.contains(fault.path); });
    return spared > 0 && !due.empty() && apply(repair, due, harmed);
  }

  bool apply(const Repair& repair, const std::vector<Fault>& due, StringSet& harmed) {
    Mending mending{now_.draft, options_, due};
    if (!run(repair, mending)) return false;
    std::vector<Fault> after = judge_.faults_of(mending.draft);

    Allowance allowance = allowance_;
    for (const auto& [from, to] : mending.successors) allowance.pass_on(from, to);
    allowance.admit(after, [&](const Fault& fault) {
      return repair.reveals || mending.revealed.contains(fault.path);
    });
    const bool may_bet = !distrusted_.contains(&repair);
    const std::set<Breach> harm = allowance.exceeded(
        after, [&](const Fault& fault) { return !may_bet || !is_answered(fault); });
    const std::set<Breach> earlier_bets = allowance_.exceeded(faults_, any_fault);
    bool is_harmless = true;
    for (const Breach& error : harm) {
      if (!may_bet && earlier_bets.contains(error)) continue;
      harmed.insert(error.first);
      is_harmless = false;
    }
    if (!is_harmless) return false;

    for (const Breach& error : allowance.exceeded(after, any_fault)) {
      if (!earlier_bets.contains(error)) caused_by_[error] = &repair;
    }
    allowance_ = std::move(allowance);
    now_.draft = std::move(mending.draft);
    faults_ = std::move(after);
    now_.changes.add_all(mending.changes, repair.name);
    return true;
  }

  /// False if it changed nothing, or met something that it cannot read.
  static bool run(const Repair& repair, Mending& mending) {
    try {
      repair.apply(mending);
    } catch (const Error& error) {
      if (error.code() == ErrorCode::io || error.code() == ErrorCode::limit_exceeded) throw;
      return false;
    }
    return !mending.changes.all().empty();
  }

  [[nodiscard]] bool is_answered(const Fault& fault) const {
    return std::ranges::any_of(repairs_, [&](const Repair* repair) {
      return repair->prospect_of(fault) != Prospect::none;
    });
  }

  Progress now_;
  const FixOptions& options_;
  Judge& judge_;
  const std::set<const Repair*>& distrusted_;
  std::vector<Fault> faults_ = judge_.faults_of(now_.draft);
  std::vector<const Repair*> repairs_;
  Allowance allowance_;
  std::map<Breach, const Repair*> caused_by_;
  std::map<const Repair*, Failure> failures_;
  std::map<const Repair*, int> uses_;
  int successes_ = 0;
};

}  // namespace

Progress mend(const Progress& start, std::span<const Repair* const> repairs,
              const FixOptions& options) {
  Judge judge(options);
  // A distrusted repair is never to blame, so each round adds to the set, or is the last.
  for (std::set<const Repair*> distrusted;;) {
    Trial trial(start, repairs, options, judge, distrusted);
    trial.settle();
    std::set<const Repair*> blamed = trial.lost_bets();
    if (blamed.empty()) return std::move(trial).result();
    distrusted.merge(blamed);
  }
}

}  // namespace octavo::repair
