#include "repair/repair.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <tuple>

#include "base/fail.hpp"
#include "base/spelling.hpp"
#include "repair_index.hpp"

namespace octavo {
namespace repair {
namespace {

void require_known(std::span<const std::string> names) {
  std::vector<std::string_view> known;
  for (const Repair* repair : all_repairs()) known.push_back(repair->name);
  for (const std::string& name : names) {
    if (std::ranges::find(known, name) != known.end()) continue;
    const auto meant = probably_meant(name, known);
    fail(ErrorCode::invalid_argument, R"(no repair has the name "{}"{})", name,
         meant ? fmt::format(R"(; did you mean "{}"?)", *meant) : "");
  }
}

bool is_chosen(const Repair& repair, const FixOptions& options) {
  if (std::ranges::count(options.ignore, repair.name) > 0) return false;
  if (!options.select.empty()) return std::ranges::count(options.select, repair.name) > 0;
  return repair.safety == Safety::safe ||
         (repair.safety == Safety::thorough ? options.thorough : options.accessibility);
}

}  // namespace

Prospect Repair::prospect_of(const Fault& fault) const {
  Prospect best = Prospect::none;
  for (const Answer& answer : answers) {
    if (fault.is(answer.rule)) best = std::max(best, answer.prospect(fault));
  }
  return best;
}

std::span<const Repair* const> all_repairs() {
  static const std::vector<const Repair*> sorted = [] {
    std::vector<const Repair*> all(std::begin(repair_index), std::end(repair_index));
    std::ranges::sort(all, {}, [](const Repair* repair) {
      return std::tuple(repair->safety, repair->stage, repair->name);
    });
    return all;
  }();
  return sorted;
}

std::vector<const Repair*> chosen_repairs(const FixOptions& options) {
  require_known(options.select);
  require_known(options.ignore);
  std::vector<const Repair*> chosen;
  std::ranges::copy_if(all_repairs(), std::back_inserter(chosen),
                       [&](const Repair* repair) { return is_chosen(*repair, options); });
  return chosen;
}

bool is_promised(const Fault& fault, Safety safety) {
  if (fault.rule->severity < Severity::warning) return false;  // `fix` does not look for these
  return std::ranges::any_of(repair_index, [&](const Repair* repair) {
    return repair->safety == safety && repair->prospect_of(fault) == Prospect::certain;
  });
}

}  // namespace repair

std::string_view to_string(Safety safety) {
  static constexpr std::array<std::string_view, 3> names{"safe", "thorough", "accessibility"};
  return names.at(static_cast<std::size_t>(safety));
}

std::vector<RepairInfo> repairs() {
  std::vector<RepairInfo> list;
  for (const repair::Repair* repair : repair::all_repairs()) {
    RepairInfo& info = list.emplace_back(
        RepairInfo{repair->name, repair->safety, repair->summary, repair->bad, repair->good});
    for (const repair::Answer& answer : repair->answers) {
      if (std::ranges::count(info.rules, &answer.rule) == 0) info.rules.push_back(&answer.rule);
    }
  }
  std::ranges::sort(list, {}, &RepairInfo::name);
  return list;
}

}  // namespace octavo
