#pragma once

#include <optional>
#include <string_view>

namespace octavo::auditor {

/// A value of dcterms:conformsTo that speaks of accessibility. Its parts are views into it.
struct ConformanceClaim {
  std::string_view epub_version;  ///< Of EPUB Accessibility.
  std::string_view wcag_version;
  std::string_view level;

  [[nodiscard]] bool is_well_formed() const;
};

/// In the form of EPUB Accessibility 1.0 or 1.1. No value for a claim about anything else.
std::optional<ConformanceClaim> read_conformance(std::string_view value);

}  // namespace octavo::auditor
