#include "publication/recovery/log.hpp"

#include <utility>

namespace octavo::recovery {

void Log::add(Recovery recovery) {
  const std::scoped_lock lock(mutex_);
  if (seen_.insert(recovery.path + '\0' + recovery.message).second) {
    recoveries_.push_back(std::move(recovery));
  }
}

std::vector<Recovery> Log::list() const {
  const std::scoped_lock lock(mutex_);
  return recoveries_;
}

}  // namespace octavo::recovery
