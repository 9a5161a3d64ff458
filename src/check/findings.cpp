#include "check/findings.hpp"

#include <tuple>

#include "base/fail.hpp"
#include "base/unicode.hpp"

namespace octavo::checker {
namespace {

/// A detail from a book can be of any length.
constexpr std::size_t longest_message = 600;

auto order_of(const Fault& fault) {
  // Adding one wraps "no place" round to the front.
  return std::tuple<std::string_view, std::uint32_t, std::uint32_t, std::string_view,
                    std::string_view>(fault.path, fault.span.begin + 1, fault.span.end,
                                      fault.rule->name, fault.message);
}

std::vector<std::string> texts_of(fmt::format_args details) {
  std::vector<std::string> texts;
  for (int i = 0; details.get(i); ++i)
    texts.push_back(fmt::vformat(fmt::format("{{{}}}", i), details));
  return texts;
}

}  // namespace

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
  std::size_t size = fault.path.size();
  for (const std::string& detail : fault.details) size += detail.size();
  const std::scoped_lock lock(mutex_);
  counted_ += 1 + size / longest_message;
  if (counted_ > most_) refuse("the number of findings", "findings", most_);
  faults_.push_back(std::move(fault));
}

std::vector<Fault> FaultLog::take_sorted() {
  const std::scoped_lock lock(mutex_);
  std::ranges::sort(faults_, {}, order_of);
  const auto repeats = std::ranges::unique(faults_, {}, order_of);
  faults_.erase(repeats.begin(), repeats.end());
  return std::exchange(faults_, {});
}

void Findings::add_formatted(const Rule& rule, Span span, fmt::format_args details) const {
  const std::optional<Severity> severity = log_->severity_of(rule);
  if (!severity) return;
  std::string message = fmt::vformat(rule.message, details);
  if (message.size() > longest_message) message = std::string(clip(message, longest_message)) + "…";
  Fault fault{&rule, *severity, path_, span, to_valid_utf8(message)};
  if (has_remedies(rule)) {
    std::vector<std::string> texts = texts_of(details);
    fault.prospect = prospect_of(rule, texts);
    if (fault.prospect.remedy != Remedy::none) fault.details = std::move(texts);
  }
  log_->add(std::move(fault));
}

}  // namespace octavo::checker
