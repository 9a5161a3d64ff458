#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace octavo::auditor {

/// The first subtag, in lower case.
std::string primary_language(std::string_view tag);

/// Whether that is a code that BCP 47 has. A code of three letters is given the benefit of the
/// doubt.
bool names_a_language(std::string_view tag);

/// How many letters a text has of each script.
class ScriptCount {
 public:
  static constexpr std::size_t size = 15;

  void add(std::string_view text);
  void add(const ScriptCount& other);

  /// The name of the text's script, if the language is surely not written in it; else empty.
  [[nodiscard]] std::string_view script_against(std::string_view tag) const;

 private:
  std::array<std::uint64_t, size> letters_{};
};

}  // namespace octavo::auditor
