#include "octavo/upgrade.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "check/check.hpp"
#include "edit/save.hpp"
#include "edit/upgrade/upgrade.hpp"
#include "jobs/mend_on_the_way.hpp"

namespace octavo {
namespace {

std::ptrdiff_t count_errors(const edit::Draft& draft) {
  return std::ranges::count_if(
      checker::inspect(draft.view(), {.limits = draft.limits()}).faults,
      [](const checker::Fault& fault) { return fault.severity >= Severity::error; });
}

/// EPUB 3 refuses much that EPUB 2 let pass, such as the language en_US. A valid book has to stay
/// valid, so it gets every repair. What was wrong before is left for `fix`.
void keep_valid(const edit::Draft& before, edit::Draft& draft, std::vector<std::string>& warnings) {
  std::ptrdiff_t errors = count_errors(draft);
  if (errors > 0 && count_errors(before) == 0) {
    jobs::mend_on_the_way(draft, {.thorough = true}, warnings);
    errors = count_errors(draft);
  }
  if (errors == 0) return;
  warnings.push_back(fmt::format(
      "the book is not valid yet (errors: {}): see `octavo check` and `octavo fix`", errors));
}

}  // namespace

WriteResult upgrade(const Source& book, const Destination& destination, const Limits& limits) {
  const edit::Draft before = edit::open_draft(book, destination, limits);
  edit::Draft draft = before;
  std::vector<std::string> warnings = edit::upgrade(draft);
  if (draft.changed()) keep_valid(before, draft, warnings);
  return edit::with_warnings(std::move(warnings), edit::save(draft, destination, book));
}

WriteResult upgrade(const std::filesystem::path& book, const Destination& destination,
                    const Limits& limits) {
  return upgrade(Source(book), destination, limits);
}

}  // namespace octavo
