// The words and the logic are those of the W3C's Accessibility Metadata Display Guide 2.0 and its
// Display Techniques for EPUB (W3C Software and Document License).
#include <algorithm>
#include <optional>
#include <span>

#include <fmt/core.h>

#include "audit/book/conformance.hpp"
#include "base/strings.hpp"
#include "octavo/audit.hpp"

namespace octavo {
namespace auditor {
namespace {

using Lines = std::vector<std::string>;

struct Wording {
  std::string_view terms;  ///< Any of them.
  std::string_view line;
};

constexpr Wording navigation_wordings[] = {{"pageNavigation", "Go to page"},
                                           {"structuralNavigation", "Headings"},
                                           {"index", "Index"},
                                           {"tableOfContents", "Table of contents"}};

constexpr Wording rich_content_wordings[] = {
    {"longDescription", "Information-rich images are described by extended descriptions"},
    {"latex-chemistry", "Chemical formulas in LaTeX"},
    {"MathML-chemistry", "Chemical formulas in MathML"},
    {"describedMath", "Text descriptions of math are provided"},
    {"latex", "Math as LaTeX"},
    {"MathML", "Math as MathML"},
    {"closedCaptions", "Videos have closed captions"},
    {"openCaptions", "Videos have open captions"},
    {"transcript", "Transcript(s) provided"}};

constexpr Wording hazard_wordings[] = {
    {"flashing", "Flashing content"},
    {"motionSimulation", "Motion simulation"},
    {"sound", "Sounds"},
    {"unknownFlashingHazard", "Flashing hazards not known"},
    {"unknownMotionSimulationHazard", "Motion simulation hazards not known"},
    {"unknownSoundHazard", "Sound hazards not known"},
    {"noFlashingHazard", "No flashing hazards"},
    {"noMotionSimulationHazard", "No motion simulation hazards"},
    {"noSoundHazard", "No sound hazards"}};

constexpr Wording additional_wordings[] = {
    {"pageBreakMarkers printPageNumbers", "Page breaks included"},
    {"ARIA aria", "ARIA roles included"},
    {"audioDescription", "Audio descriptions"},
    {"braille", "Braille"},
    {"fullRubyAnnotations", "Full ruby annotations"},
    {"highContrastAudio", "High contrast between foreground and background audio"},
    {"highContrastDisplay", "High contrast between foreground text and background"},
    {"largePrint", "Large print"},
    {"rubyAnnotations", "Some Ruby annotations"},
    {"signLanguage", "Sign language"},
    {"tactileGraphic", "Tactile graphics included"},
    {"tactileObject", "Tactile 3D objects"},
    {"ttsMarkup", "Text-to-speech hinting provided"}};

bool lists_any(const Lines& values, std::string_view terms) {
  return std::ranges::any_of(words(terms), [&](std::string_view term) {
    return std::ranges::find(values, term) != values.end();
  });
}

Lines lines_for(const Lines& values, std::span<const Wording> wordings) {
  Lines lines;
  for (const auto& [terms, line] : wordings) {
    if (lists_any(values, terms)) lines.emplace_back(line);
  }
  return lines;
}

bool suffices_alone(const Accessibility& access, const char* mode) {
  return std::ranges::count(access.sufficient_access_modes, Lines{mode}) > 0;
}

const char* nonvisual_reading(const Accessibility& access, bool has_alternatives) {
  if (access.access_modes == Lines{"textual"} || suffices_alone(access, "textual")) {
    return "Readable in read aloud or dynamic braille";
  }
  const auto has_text = [](const Lines& modes) { return lists_any(modes, "textual"); };
  if (has_alternatives || has_text(access.access_modes) ||
      std::ranges::any_of(access.sufficient_access_modes, has_text)) {
    return "Not fully readable in read aloud or dynamic braille";
  }
  if (access.access_modes.size() == 1 && lists_any(access.access_modes, "auditory visual")) {
    return "Not readable in read aloud or dynamic braille";
  }
  return "No information about nonvisual reading is available";
}

Lines ways_of_reading(const Accessibility& access, bool is_fixed) {
  Lines lines;
  if (lists_any(access.features, "displayTransformability")) {
    lines.emplace_back("Appearance can be modified");
  } else {
    lines.emplace_back(is_fixed ? "Appearance cannot be modified"
                                : "No information about appearance modifiability is available");
  }
  const bool has_alternatives =
      lists_any(access.features, "longDescription alternativeText describedMath transcript");
  lines.emplace_back(nonvisual_reading(access, has_alternatives));
  if (has_alternatives) lines.emplace_back("Has alternative text");
  if (lists_any(access.features, "synchronizedAudioText")) {
    lines.emplace_back("Prerecorded audio synchronized with text");
  } else if (suffices_alone(access, "auditory")) {
    lines.emplace_back("Prerecorded audio only");
  } else if (lists_any(access.access_modes, "auditory")) {
    lines.emplace_back("Prerecorded audio clips");
  }
  return lines;
}

/// The dcterms:date that refines a11y:certifiedBy, wherever that stands.
std::string certification_date(const std::vector<Statement>& statements, bool of_certifier) {
  for (const Statement& statement : statements) {
    if (of_certifier && statement.property.ends_with("/terms/date")) return statement.value;
    std::string date =
        certification_date(statement.refinements, statement.property.ends_with("certifiedBy"));
    if (!date.empty()) return date;
  }
  return {};
}

Lines conformance(const Metadata& metadata) {
  const Accessibility& access = metadata.accessibility;
  std::optional<ConformanceClaim> claim;
  for (const std::string& value : access.conforms_to) {
    const std::optional<ConformanceClaim> read = read_conformance(value);
    if (read && read->is_well_formed() && (!claim || claim->epub_version == "1.0")) claim = read;
  }
  if (!claim) return {"No information is available"};
  Lines lines{claim->level == "AAA"  ? "This publication exceeds accepted accessibility standards"
              : claim->level == "AA" ? "This publication meets accepted accessibility standards"
                                     : "This publication meets minimum accessibility standards"};
  const auto add = [&](const char* start, const std::string& value) {
    if (!value.empty()) lines.push_back(start + value);
  };
  add("The publication was certified by ", access.certified_by);
  add("The certifier's credential is ", access.certifier_credential);
  lines.push_back(
      fmt::format("This publication claims to meet EPUB Accessibility {} WCAG {} Level {}",
                  claim->epub_version, claim->wcag_version, claim->level));
  add("The publication was certified on ", certification_date(metadata.statements, false));
  add("For more information refer to the certifier's report: ", access.certifier_report);
  return lines;
}

Lines hazards(const Lines& values) {
  const auto lists_all = [&](std::string_view terms) {
    return std::ranges::all_of(words(terms),
                               [&](std::string_view term) { return lists_any(values, term); });
  };
  if (lists_all("none") || lists_all("noFlashingHazard noMotionSimulationHazard noSoundHazard")) {
    return {"No hazards"};
  }
  if (lists_all("unknown") ||
      lists_all("unknownFlashingHazard unknownMotionSimulationHazard unknownSoundHazard")) {
    return {"The presence of hazards is unknown"};
  }
  return lines_for(values, hazard_wordings);
}

}  // namespace
}  // namespace auditor

std::vector<StatementSection> accessibility_statement(const Publication& book) {
  using namespace auditor;
  const Accessibility& access = book.metadata().accessibility;
  const bool is_exempt =
      has_word("eaa-disproportionate-burden eaa-fundamental-alteration eaa-microenterprise",
               access.exemption);
  std::vector<StatementSection> sections{
      {"Ways of reading",
       ways_of_reading(access, book.presentation().layout == Layout::pre_paginated)},
      {"Conformance", conformance(book.metadata())},
      {"Navigation", lines_for(access.features, navigation_wordings)},
      {"Rich content", lines_for(access.features, rich_content_wordings)},
      {"Hazards", hazards(access.hazards)},
      {"Accessibility summary", access.summary.empty() ? Lines() : Lines{access.summary}},
      {"Legal considerations",
       is_exempt ? Lines{"Claims an accessibility exemption in some jurisdictions"} : Lines()},
      {"Additional accessibility information", lines_for(access.features, additional_wordings)}};
  std::erase_if(sections, [](const StatementSection& section) { return section.lines.empty(); });
  return sections;
}

}  // namespace octavo
