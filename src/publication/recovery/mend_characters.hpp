#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/string_map.hpp"
#include "octavo/limits.hpp"
#include "publication/recovery/log.hpp"

namespace octavo::recovery {

/// UTF-8 `text` without the characters that XML forbids. Those that part words become spaces.
std::string without_control_characters(std::string_view text, const Notes& notes);

/// Makes character data and attribute values well-formed.
class ReferenceMender {
 public:
  ReferenceMender(const Limits& limits, const Notes& notes) : limits_(limits), notes_(notes) {}

  /// References to the entities that `doctype` declares are to stay as they are.
  void keep_entities_of(std::string_view doctype, bool standalone);

  /// With "<", "]]>" and each bare "&" escaped, and the names of HTML turned into numbers.
  /// Throws Error when all the results together pass Limits::document_size.
  [[nodiscard]] std::string mend(std::string_view text);

 private:
  /// These remove a reference from the front of `text`, and return what stands for it.
  std::string take_named(std::string_view& text);
  std::string take_numeric(std::string_view& text) const;
  std::string take_bare_ampersand(std::string_view& text) const;
  const std::string& numbers_for(std::string_view name);

  const Limits& limits_;
  const Notes& notes_;
  std::uint64_t size_ = 0;  ///< Of all that has been mended.
  StringSet declared_{"amp", "lt", "gt", "quot", "apos"};
  bool xhtml1_entities_declared_ = false;
  StringMap<std::string> html_names_;
};

}  // namespace octavo::recovery
