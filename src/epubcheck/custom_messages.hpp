#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "epubcheck/messages.hpp"

namespace octavo::epubcheck {

/// A table of ID, severity, message and suggestion, separated by tabs, which overrides the
/// catalogue. It is what --listChecks writes and --customMessages reads.
class CustomMessages {
 public:
  CustomMessages() = default;
  /// What is wrong with the file is added to `faults`, under the name `shown_as`.
  CustomMessages(const std::string& file, const std::string& shown_as,
                 std::vector<Message>& faults);

  /// No value if its id is suppressed.
  [[nodiscard]] std::optional<Message> apply(Message message) const;
  /// Every id, as overridden.
  [[nodiscard]] std::string listing() const;

 private:
  struct Override {
    std::optional<Severity> severity;
    std::string text;
    std::string suggestion;
  };

  void read_row(std::string_view row, const Location& location, std::vector<Message>& faults);

  StringMap<Override> overrides_;
};

}  // namespace octavo::epubcheck
