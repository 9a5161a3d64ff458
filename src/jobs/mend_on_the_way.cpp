#include "jobs/mend_on_the_way.hpp"

#include <utility>

#include "repair/mender.hpp"

namespace octavo::jobs {

void mend_on_the_way(edit::Draft& draft, FixOptions options, std::vector<std::string>& warnings) {
  options.limits = draft.limits();
  repair::Progress end = repair::mend({draft}, repair::chosen_repairs(options), options);
  draft = std::move(end.draft);
  for (const Change& change : end.changes.all()) {
    warnings.push_back((change.path.empty() ? "" : change.path + ": ") + change.description);
  }
}

}  // namespace octavo::jobs
