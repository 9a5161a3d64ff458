#pragma once

#include <string>
#include <string_view>

#include <fmt/core.h>

#include "octavo/audit.hpp"
#include "support/matchers.hpp"
#include "support/test_book.hpp"

namespace octavo::test {

inline std::string schema(std::string_view property, std::string_view value) {
  return fmt::format(R"(<meta property="schema:{}">{}</meta>)", property, value);
}

/// A valid book in which the audit finds nothing.
inline TestBook spotless_book() {
  return minimal_book()
      .replace("package.opf", "<package ", R"(<package xml:lang="en" )")
      .replace("nav.xhtml", R"(epub:type="toc")", R"(epub:type="toc" role="doc-toc")")
      .metadata(schema("accessMode", "textual") + schema("accessModeSufficient", "textual,visual") +
                schema("accessibilityFeature", "tableOfContents") +
                schema("accessibilityHazard", "noSoundHazard") +
                schema("accessibilitySummary", "Plain."));
}

inline CheckResult audited(const TestBook& book, const CheckOptions& options = {}) {
  return audit(Source::from_memory(book.zip()), options);
}

}  // namespace octavo::test
