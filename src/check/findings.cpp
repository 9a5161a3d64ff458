#include "check/findings.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <tuple>

#include "base/fail.hpp"
#include "base/unicode.hpp"

namespace octavo::checker {
namespace {

/// A detail from a book can be of any length.
constexpr std::size_t longest_message = 600;

auto order_of(const Fault& fault) {
  // Adding one wraps "no place" round to the front.
  return std::tuple<std::string_view, std::uint32_t, std::uint32_t, std::string_view>(
      fault.path, fault.span.begin + 1, fault.span.end, fault.rule->name);
}

/// Faults of one rule at one place stand in the order of their words, each once.
void append_ties(std::span<Fault> ties, std::vector<Fault>& sorted) {
  if (ties.size() == 1) return sorted.push_back(std::move(ties[0]));
  std::map<std::string, Fault*> by_message;
  for (Fault& fault : ties) by_message.try_emplace(message_of(fault), &fault);
  for (const auto& [message, fault] : by_message) sorted.push_back(std::move(*fault));
}

}  // namespace

std::string message_of(const Fault& fault) {
  const std::string message = fault.details.fill(fault.rule->message);
  if (message.size() <= longest_message) return to_valid_utf8(message);
  return to_valid_utf8(clip(message, longest_message)) + "…";
}

FaultLog::FaultLog(const CheckOptions& options)
    : most_(options.limits.findings), usage_(options.usage), strict_(options.strict) {
  for (const SeverityOverride& change : options.overrides) {
    const std::vector<const Rule*> matches = find_rules(change.id_or_rule);
    if (matches.empty()) {
      fail(ErrorCode::invalid_argument, "no rule has the id or name \"{}\"", change.id_or_rule);
    }
    for (const Rule* rule : matches) overrides_[rule] = change.severity;
  }
}

std::optional<Severity> FaultLog::severity_of(const Rule& rule) const {
  std::optional<Severity> severity = strict_ && rule.breaks_must ? Severity::error : rule.severity;
  if (const auto changed = overrides_.find(&rule); changed != overrides_.end()) {
    severity = changed->second;
  }
  if (severity == Severity::usage && !usage_) return std::nullopt;
  return severity;
}

void FaultLog::add(Fault fault) {
  // A path or a detail may be very long, and so one fault take the memory of many.
  const std::size_t size = fault.path.size() + fault.details.text_size();
  const std::scoped_lock lock(mutex_);
  counted_ += 1 + size / longest_message;
  if (counted_ > most_) refuse("the number of findings", "findings", most_);
  faults_.push_back(std::move(fault));
}

std::vector<Fault> FaultLog::take_sorted() {
  const std::scoped_lock lock(mutex_);
  std::ranges::sort(faults_, {}, order_of);
  std::vector<Fault> sorted;
  sorted.reserve(faults_.size());
  for (auto first = faults_.begin(); first != faults_.end();) {
    const auto last = std::find_if(first + 1, faults_.end(), [&](const Fault& fault) {
      return order_of(fault) != order_of(*first);
    });
    append_ties({first, last}, sorted);
    first = last;
  }
  faults_.clear();
  return sorted;
}

void Findings::add_details(const Rule& rule, Span span, Details details) const {
  if (const std::optional<Severity> severity = log_->severity_of(rule))
    log_->add({&rule, *severity, path_, span, std::move(details)});
}

}  // namespace octavo::checker
