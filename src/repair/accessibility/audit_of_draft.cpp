#include "repair/accessibility/audit_of_draft.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "audit/audit.hpp"
#include "check/catalogue/audit_book.hpp"
#include "check/catalogue/audit_names.hpp"
#include "edit/package_editor.hpp"

namespace octavo::repair {

std::vector<Fault> audit_draft(const edit::Draft& draft, const FixOptions& options) {
  if (std::ranges::count(chosen_repairs(options), Safety::accessibility, &Repair::safety) == 0)
    return {};
  try {
    return auditor::audit_book(edit::archive_of(draft),
                               {.jobs = options.jobs, .limits = draft.limits()})
        .faults;
  } catch (const Error& error) {
    // Other repairs may yet make the book readable.
    if (error.code() != ErrorCode::damaged && error.code() != ErrorCode::not_epub) throw;
    return {};
  }
}

std::vector<std::string> left_to_a_person(const edit::Draft& draft, const FixOptions& options) {
  const std::vector<Fault> faults = audit_draft(draft, options);
  const auto count = [&](const Rule& rule) {
    return std::ranges::count(faults, &rule, &Fault::rule);
  };
  std::vector<std::string> tasks;
  const auto ask = [&](const Rule& rule, std::string_view what, std::string_view flag) {
    if (count(rule) > 0)
      tasks.push_back(fmt::format("only a person can state {}: use `octavo meta {}`", what, flag));
  };
  ask(rule::sufficient_modes_missing, "which senses are enough", "--access-mode-sufficient MODES");
  ask(rule::hazards_missing, "the book's hazards", "--accessibility-hazard NAME");
  ask(rule::accessibility_summary_missing, "a summary of its accessibility",
      "--accessibility-summary TEXT");
  if (const auto images = count(rule::image_without_alt) + count(rule::alt_is_file_name) +
                          count(rule::alt_is_placeholder);
      images > 0) {
    tasks.push_back(
        fmt::format("only a person can write alt text, which {} of the images need: see `octavo "
                    "audit --format html`",
                    images));
  }
  if (!tasks.empty()) {
    tasks.emplace_back(
        "only a person who has evaluated the book can claim conformance: use `octavo meta --set "
        "dcterms:conformsTo=CLAIM --set a11y:certifiedBy=NAME`");
  }
  return tasks;
}

}  // namespace octavo::repair
