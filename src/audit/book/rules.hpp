#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "audit/rules/page_facts.hpp"
#include "check/findings.hpp"
#include "octavo/publication.hpp"
#include "publication/reading/book.hpp"

// The rules about a book as a whole, which run on what its documents left behind.
namespace octavo::auditor {

struct BookAudit {
  const Publication& publication;
  checker::Findings findings;        ///< For the package document.
  std::span<const PageFacts> spine;  ///< Each document once.
  const PageFacts* nav = nullptr;    ///< Null without a navigation document.
  Contents contents;                 ///< Of them all.

  [[nodiscard]] const opf::Package& package() const {
    return reading::Book::of(publication).package();
  }
  /// The meta elements that state a property of the whole book, and have a value.
  [[nodiscard]] std::vector<const opf::Meta*> stated(std::string_view property) const;
  [[nodiscard]] bool has_page_list() const;
  [[nodiscard]] bool has_overlays() const;
  [[nodiscard]] bool is_fixed_layout() const;
};

void audit_metadata(const BookAudit& audit);
void audit_claims(const BookAudit& audit);
void audit_navigation(const BookAudit& audit);

// The values that the content proves.
std::vector<std::string> proven_access_modes(const BookAudit& audit);
std::vector<std::string> proven_sufficient_modes(const BookAudit& audit);
std::vector<std::string> proven_features(const BookAudit& audit);

}  // namespace octavo::auditor
