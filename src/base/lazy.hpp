#pragma once

#include <mutex>
#include <optional>

namespace octavo {

/// A value that the first thread to need it makes. If making it throws, the next one tries again.
template <typename Value>
class Lazy {
 public:
  template <typename Make>
  const Value& get(const Make& make) const {
    const std::scoped_lock lock(mutex_);
    if (!value_) value_.emplace(make());
    return *value_;
  }

 private:
  mutable std::mutex mutex_;
  mutable std::optional<Value> value_;
};

}  // namespace octavo
