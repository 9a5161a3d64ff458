// EPUB Accessibility 1.1 §2.2, with the Schema.org Accessibility Properties vocabulary.
#include <algorithm>
#include <map>
#include <string>

#include "audit/book/rules.hpp"
#include "audit/rules/rules.hpp"
#include "base/spelling.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_book.hpp"
#include "check/catalogue/audit_pages.hpp"

namespace octavo::auditor {
namespace {

using Metas = std::vector<const opf::Meta*>;
using UnknownTermRule = checker::RuleWith<key::value, key::suggestion>;

constexpr std::string_view sense_terms = "auditory tactile textual visual";
constexpr std::string_view access_mode_terms =
    "auditory tactile textual visual chartOnVisual chemOnVisual colorDependent diagramOnVisual "
    "mathOnVisual musicOnVisual textOnVisual";
constexpr std::string_view hazard_terms =
    "none unknown flashing noFlashingHazard unknownFlashingHazard motionSimulation "
    "noMotionSimulationHazard unknownMotionSimulationHazard sound noSoundHazard unknownSoundHazard";
constexpr std::string_view feature_terms =
    "none unknown annotations ARIA bookmarks index pageBreakMarkers printPageNumbers "
    "pageNavigation "
    "readingOrder structuralNavigation tableOfContents taggedPDF alternativeText audioDescription "
    "captions closedCaptions describedMath longDescription openCaptions signLanguage transcript "
    "displayTransformability synchronizedAudioText timingControl unlocked ChemML latex "
    "latex-chemistry MathML MathML-chemistry ttsMarkup highContrastAudio highContrastDisplay "
    "largePrint braille tactileGraphic tactileObject fullRubyAnnotations horizontalWriting "
    "rubyAnnotations verticalWriting withAdditionalWordSegmentation "
    "withoutAdditionalWordSegmentation "
    // An earlier vocabulary let these be refined.
    "displayTransformability/background-color displayTransformability/color "
    "displayTransformability/font-family displayTransformability/font-size "
    "displayTransformability/letter-spacing displayTransformability/line-height "
    "displayTransformability/word-spacing highContrastAudio/noBackground "
    "highContrastAudio/reducedBackground highContrastAudio/switchableBackground";

void require_term(const BookAudit& audit, const UnknownTermRule& rule, const opf::Meta& meta,
                  std::string_view value, std::string_view terms) {
  const std::vector<std::string_view> known = words(terms);
  if (is_one_of(value, known)) return;
  audit.findings.add(rule, meta.span, value, probably_meant(value, known).value_or(""));
}

/// Which of the three hazards a value speaks of; empty for "none" and "unknown".
std::string_view subject_of_hazard(std::string_view value) {
  const std::string lowered = to_lower(value);
  for (const std::string_view subject : {"flashing", "motion", "sound"}) {
    if (contains(lowered, subject)) return subject;
  }
  return {};
}

/// "none" and "unknown" stand alone. `subject_of` tells which other values exclude each other.
void require_agreement(const BookAudit& audit,
                       const checker::RuleWith<key::value, key::other_value>& rule,
                       const Metas& metas, std::string_view (*subject_of)(std::string_view)) {
  const auto sweeping = std::ranges::find_if(
      metas, [](const opf::Meta* meta) { return is_one_of(meta->value, {"none", "unknown"}); });
  std::map<std::string_view, const opf::Meta*> first_about;
  for (const opf::Meta* meta : metas) {
    const opf::Meta* rival =
        sweeping != metas.end()
            ? *sweeping
            : first_about.try_emplace(subject_of(meta->value), meta).first->second;
    const bool may_differ = sweeping == metas.end() && subject_of(meta->value).empty();
    if (!may_differ && rival->value != meta->value) {
      return audit.findings.add(rule, meta->span, meta->value, rival->value);
    }
  }
}

void audit_modes(const BookAudit& audit, Span metadata) {
  const Metas modes = audit.stated("schema:accessMode");
  if (modes.empty()) {
    audit.findings.add(rule::access_mode_missing, metadata,
                       checker::Proven{proven_access_modes(audit)});
  }
  for (const opf::Meta* meta : modes) {
    require_term(audit, rule::access_mode_unknown, *meta, meta->value, access_mode_terms);
  }
  const Metas sets = audit.stated("schema:accessModeSufficient");
  if (sets.empty()) {
    audit.findings.add(rule::sufficient_modes_missing, metadata,
                       checker::Proven{proven_sufficient_modes(audit)});
  }
  for (const opf::Meta* meta : sets) {
    for (const std::string_view mode : split(meta->value, ',')) {
      if (!is_blank(mode))
        require_term(audit, rule::sufficient_mode_unknown, *meta, trim(mode), sense_terms);
    }
  }
}

void audit_features_and_hazards(const BookAudit& audit, Span metadata) {
  const Metas features = audit.stated("schema:accessibilityFeature");
  if (features.empty()) {
    audit.findings.add(rule::features_missing, metadata, checker::Proven{proven_features(audit)});
  }
  for (const opf::Meta* meta : features) {
    require_term(audit, rule::feature_unknown, *meta, meta->value, feature_terms);
  }
  require_agreement(audit, rule::features_contradict, features,
                    [](std::string_view /*value*/) { return std::string_view(); });

  const Metas hazards = audit.stated("schema:accessibilityHazard");
  if (hazards.empty()) audit.findings.add(rule::hazards_missing, metadata);
  for (const opf::Meta* meta : hazards) {
    require_term(audit, rule::hazard_unknown, *meta, meta->value, hazard_terms);
  }
  require_agreement(audit, rule::hazards_contradict, hazards, subject_of_hazard);
}

void audit_title_and_language(const BookAudit& audit, Span metadata) {
  const opf::Package& package = audit.package();
  const Metas titles = package.metadata.dc("title");
  if (std::ranges::all_of(titles, [](const opf::Meta* title) { return title->value.empty(); })) {
    audit.findings.add(rule::book_without_title, metadata);
  } else if (is_stand_in_title(titles[0]->value)) {
    audit.findings.add(rule::title_is_file_name, titles[0]->span, titles[0]->value);
  }

  ScriptCount letters;
  for (const PageFacts& page : audit.spine) letters.add(page.letters);
  const Metas languages = package.metadata.dc("language");
  const bool is_belied =
      !languages.empty() && std::ranges::none_of(languages, [&](const opf::Meta* language) {
        return letters.script_against(language->value).empty();
      });
  if (is_belied) {
    audit.findings.add(rule::language_against_script, languages[0]->span, languages[0]->value,
                       letters.script_against(languages[0]->value));
  }
  if (package.version == EpubVersion::epub3 &&
      package.document.root().value(xml::Ns::xml, "lang").empty()) {
    audit.findings.add(rule::package_without_language, package.document.root().span,
                       is_belied ? "" : audit.publication.metadata().language);
  }
}

}  // namespace

void audit_metadata(const BookAudit& audit) {
  const Span metadata = audit.package().metadata.span;
  audit_modes(audit, metadata);
  audit_features_and_hazards(audit, metadata);
  if (audit.stated("schema:accessibilitySummary").empty()) {
    audit.findings.add(rule::accessibility_summary_missing, metadata);
  }
  audit_title_and_language(audit, metadata);
}

}  // namespace octavo::auditor
