#pragma once

#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "octavo/recovery.hpp"

namespace octavo::recovery {

/// Recoveries in the order in which they were made, each once, up to a few megabytes of them. Safe
/// for several threads.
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
  std::size_t size_ = 0;  ///< Of all in `seen_`.
};

/// The log, for the changes to one document.
struct Notes {
  Log& log;
  std::string_view path;
  /// The plain messages that are in the log already. A document may earn one a million times.
  mutable std::vector<const char*> given;

  void add(RecoveryKind kind, const char* literal) const;

  template <typename... Args>
    requires(sizeof...(Args) > 0)
  void add(RecoveryKind kind, fmt::format_string<Args...> format, Args&&... args) const {
    log.add(kind, path, format, std::forward<Args>(args)...);
  }
};

}  // namespace octavo::recovery
