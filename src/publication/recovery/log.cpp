#include "publication/recovery/log.hpp"

#include <algorithm>
#include <utility>

namespace octavo::recovery {

void Log::add(Recovery recovery) {
  constexpr std::size_t most_bytes = 4U << 20U;
  const std::scoped_lock lock(mutex_);
  if (size_ > most_bytes) return;
  const auto [key, is_new] = seen_.insert(recovery.path + '\0' + recovery.message);
  if (!is_new) return;
  size_ += key->size();
  if (size_ > most_bytes) recovery.message = "further recoveries are not listed";
  recoveries_.push_back(std::move(recovery));
}

std::vector<Recovery> Log::list() const {
  const std::scoped_lock lock(mutex_);
  return recoveries_;
}

void Notes::add(RecoveryKind kind, const char* literal) const {
  if (std::ranges::find(given, literal) != given.end()) return;
  given.push_back(literal);
  log.add({kind, std::string(path), literal});
}

}  // namespace octavo::recovery
