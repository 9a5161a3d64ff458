#include "audit/book/conformance.hpp"

#include <vector>

#include "base/strings.hpp"

namespace octavo::auditor {

bool ConformanceClaim::is_well_formed() const {
  return is_one_of(wcag_version, {"2.0", "2.1", "2.2"}) && is_one_of(level, {"A", "AA", "AAA"});
}

std::optional<ConformanceClaim> read_conformance(std::string_view value) {
  constexpr std::string_view older =
      "http://www.idpf.org/epub/a11y/accessibility-20170105.html#wcag-";
  if (value.starts_with(older)) {
    const std::string_view level = value.substr(older.size());
    const bool is_level = is_one_of(level, {"a", "aa", "aaa"});
    return ConformanceClaim{"1.0", "2.0",
                            std::string_view("AAA").substr(0, is_level ? level.size() : 0)};
  }
  const std::vector<std::string_view> parts = words(value);
  if (parts.size() < 5 || parts[0] != "EPUB" || parts[1] != "Accessibility") return std::nullopt;
  if (parts.size() != 8 || parts[3] != "-" || parts[4] != "WCAG" || parts[6] != "Level") {
    return ConformanceClaim{parts[2], {}, {}};
  }
  return ConformanceClaim{parts[2], parts[5], parts[7]};
}

}  // namespace octavo::auditor
