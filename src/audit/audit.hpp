#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "check/findings.hpp"
#include "check/locate.hpp"
#include "octavo/audit.hpp"
#include "publication/reading/archive.hpp"

// The audit's front. Unlike the checker's families it reads documents as trees, for the cascade,
// and as they are recovered. All of it throws Error.
namespace octavo::auditor {

struct Audit {
  std::vector<checker::Fault> faults;  ///< Sorted.
  checker::BytesAtPath text_at;        ///< The text that their spans refer to.
  std::shared_ptr<const Survey> survey;

  [[nodiscard]] std::vector<Finding> findings() const { return checker::locate(faults, text_at); }
};

/// The default rendition.
Audit audit_book(const std::shared_ptr<const reading::Archive>& archive,
                 const CheckOptions& options);

/// An XHTML or SVG document on its own, without the style sheets that it links.
Audit audit_document(std::string bytes, const CheckOptions& options);

/// The one finding that says why a book that could be checked has no audit.
Audit audit_refused(const Error& cause, const CheckOptions& options);

}  // namespace octavo::auditor
