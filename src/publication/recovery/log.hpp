#pragma once

#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "octavo/recovery.hpp"

namespace octavo::recovery {

/// Recoveries in the order in which they were made, each once. Safe for several threads.
class Log {
 public:
  template <typename... Args>
  void add(RecoveryKind kind, std::string_view path, fmt::format_string<Args...> format,
           Args&&... args) {
    add({kind, std::string(path), fmt::vformat(format, fmt::make_format_args(args...))});
  }
  void add(Recovery recovery);

  [[nodiscard]] std::vector<Recovery> list() const;

 private:
  mutable std::mutex mutex_;
  std::vector<Recovery> recoveries_;
  StringSet seen_;
};

}  // namespace octavo::recovery
