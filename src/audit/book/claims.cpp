// What the metadata claims, held against the content; and what the content proves by itself.
#include <algorithm>
#include <optional>

#include "audit/book/conformance.hpp"
#include "audit/book/rules.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_book.hpp"

namespace octavo::auditor {
namespace {

/// Not one that reading makes up for a book that has none.
bool has_table_of_contents(const BookAudit& audit) {
  if (audit.nav != nullptr && !audit.nav->toc.empty()) return true;
  const opf::Item* ncx = audit.package().item_by_id(audit.package().spine.toc);
  return reading::Book::of(audit.publication).inventory().of(ncx) != nullptr &&
         !audit.publication.navigation().toc.empty();
}

bool names_an_index(const std::vector<NavEntry>& entries) {
  return std::ranges::any_of(entries, [](const NavEntry& entry) {
    const std::string label = to_lower(entry.label);
    return entry.type == "index" || names_an_index(entry.children) ||
           std::ranges::any_of(
               std::initializer_list<std::string_view>{"ndex", "ndice", "register", "索引"},
               [&](std::string_view word) { return contains(label, word); });
  });
}

/// Why a feature cannot be there, although it is claimed; empty if it may be.
std::string_view reason_against(const BookAudit& audit, std::string_view feature) {
  const Contents& contents = audit.contents;
  if (feature == "synchronizedAudioText" && !audit.has_overlays())
    return "the book has no media overlay";
  if (feature == "displayTransformability" && audit.is_fixed_layout()) return "the layout is fixed";
  if (feature == "tableOfContents" && !has_table_of_contents(audit)) {
    return "the book has no table of contents";
  }
  if (feature == "alternativeText" && contents.has(Content::undescribed_image)) {
    return "an image has none, or only a placeholder";
  }
  if (contents.has(Content::unknown)) return {};

  struct Need {
    std::string_view features;
    bool is_met;
    std::string_view reason;
  };
  const Navigation& navigation = audit.publication.navigation();
  const Need needs[] = {
      {"MathML MathML-chemistry", contents.has(Content::math), "no document has MathML"},
      {"describedMath", contents.has(Content::math) || contents.has(Content::described_image),
       "there is neither MathML nor a described image"},
      {"longDescription", contents.has(Content::long_description),
       "no image is tied to a longer description"},
      {"structuralNavigation", contents.has(Content::heading), "no document has a heading"},
      {"audioDescription captions closedCaptions openCaptions signLanguage",
       contents.has(Content::video) || contents.has(Content::audio), "the book has no video"},
      {"rubyAnnotations fullRubyAnnotations", contents.has(Content::ruby), "no document has ruby"},
      {"index",
       feature != "index" || contents.has(Content::index) || names_an_index(navigation.toc) ||
           names_an_index(navigation.landmarks) || names_an_index(navigation.guide),
       "no part of the book is marked or named as an index"}};
  for (const Need& need : needs) {
    if (!need.is_met && has_word(need.features, feature)) return need.reason;
  }
  return {};
}

void audit_feature_claims(const BookAudit& audit) {
  StringSet judged;
  for (const opf::Meta* meta : audit.stated("schema:accessibilityFeature")) {
    const std::string_view feature = meta->value;
    if (!judged.emplace(feature).second) continue;
    if (is_one_of(feature, {"pageBreakMarkers", "printPageNumbers"}) &&
        !audit.contents.has(Content::page_break) && !audit.is_fixed_layout()) {
      audit.findings.add(rule::page_markers_claimed_in_vain, meta->span, feature);
    } else if (feature == "pageNavigation" && !audit.has_page_list()) {
      audit.findings.add(rule::page_list_claimed_in_vain, meta->span, feature);
    } else if (const std::string_view reason = reason_against(audit, feature); !reason.empty()) {
      audit.findings.add(rule::claim_against_content, meta->span, feature, reason);
    }
  }
}

void audit_mode_claims(const BookAudit& audit) {
  for (const opf::Meta* meta : audit.stated("schema:accessModeSufficient")) {
    if (meta->value == "textual" && audit.contents.has(Content::undescribed_image)) {
      audit.findings.add(rule::claim_against_content, meta->span, "textual is sufficient",
                         "an image has no text to stand for it");
    }
  }
  const bool may_sound = audit.contents.has(Content::audio) || audit.contents.has(Content::video) ||
                         audit.contents.has(Content::unknown) || audit.has_overlays();
  for (const opf::Meta* meta : audit.stated("schema:accessMode")) {
    if (meta->value == "auditory" && !may_sound) {
      audit.findings.add(rule::claim_against_content, meta->span, meta->value,
                         "the book has no sound");
    }
  }
}

void audit_conformance(const BookAudit& audit, std::string_view value, Span span) {
  const std::optional<ConformanceClaim> claim = read_conformance(value);
  if (!claim) return;
  if (!claim->is_well_formed())
    return audit.findings.add(rule::conformance_claim_malformed, span, value);
  if (audit.publication.metadata().accessibility.certified_by.empty()) {
    audit.findings.add(rule::claim_without_certifier, span);
  }
  if (audit.contents.has(Content::failure_of_level_a) ||
      (claim->level != "A" && audit.contents.has(Content::failure_of_level_aa))) {
    audit.findings.add(rule::claim_against_content, span, value,
                       "a document fails a criterion of that level");
  }
}

}  // namespace

void audit_claims(const BookAudit& audit) {
  audit_feature_claims(audit);
  audit_mode_claims(audit);
  for (const opf::Meta* meta : audit.stated("dcterms:conformsTo")) {
    audit_conformance(audit, meta->value, meta->span);
  }
  for (const opf::Link& link : audit.package().metadata.links) {
    if (has_word(link.rel, "dcterms:conformsTo")) audit_conformance(audit, link.href, link.span);
  }
}

// An image with an empty alt counts too: that it is decoration is only its author's word.
std::vector<std::string> proven_access_modes(const BookAudit& audit) {
  const Contents& contents = audit.contents;
  std::vector<std::string> modes;
  if (contents.has(Content::text)) modes.emplace_back("textual");
  if (contents.has(Content::image) || contents.has(Content::video)) modes.emplace_back("visual");
  if (contents.has(Content::audio)) modes.emplace_back("auditory");
  return modes;
}

// All of a book's modes together are enough. That fewer are, only a person can tell.
std::vector<std::string> proven_sufficient_modes(const BookAudit& audit) {
  const std::vector<std::string> modes = proven_access_modes(audit);
  // A video may have sound.
  if (modes.empty() || audit.contents.has(Content::unknown) || audit.contents.has(Content::video))
    return {};
  return {join(modes, ",")};
}

std::vector<std::string> proven_features(const BookAudit& audit) {
  const Contents& contents = audit.contents;
  std::vector<std::string> features;
  const auto add_if = [&](bool is_proven, const char* feature) {
    if (is_proven) features.emplace_back(feature);
  };
  add_if(has_table_of_contents(audit), "tableOfContents");
  add_if(contents.has(Content::heading) && !contents.has(Content::faulty_heading),
         "structuralNavigation");
  // Ace does not read the page list of an NCX, and would fail the claim.
  add_if(audit.nav != nullptr && audit.has_page_list(), "pageNavigation");
  add_if(contents.has(Content::page_break), "pageBreakMarkers");
  add_if(contents.has(Content::math), "MathML");
  add_if(contents.has(Content::ruby), "rubyAnnotations");
  add_if(audit.has_overlays(), "synchronizedAudioText");
  return features;
}

}  // namespace octavo::auditor
