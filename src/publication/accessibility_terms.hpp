#pragma once

#include <string_view>

// The values of schema.org's accessibility properties, as words with spaces between.
namespace octavo::vocabulary {

inline constexpr std::string_view sufficient_access_modes = "auditory tactile textual visual";
inline constexpr std::string_view access_modes =
    "auditory chartOnVisual chemOnVisual colorDependent diagramOnVisual mathOnVisual "
    "musicOnVisual tactile textOnVisual textual visual";
inline constexpr std::string_view accessibility_hazards =
    "flashing motionSimulation sound none noFlashingHazard noMotionSimulationHazard noSoundHazard "
    "unknown unknownFlashingHazard unknownMotionSimulationHazard unknownSoundHazard";
inline constexpr std::string_view accessibility_features =
    "annotations ARIA bookmarks index pageBreakMarkers printPageNumbers pageNavigation "
    "readingOrder structuralNavigation tableOfContents taggedPDF alternativeText audioDescription "
    "closedCaptions captions describedMath longDescription openCaptions signLanguage transcript "
    "displayTransformability synchronizedAudioText timingControl unlocked ChemML latex "
    "latex-chemistry MathML MathML-chemistry ttsMarkup highContrastAudio highContrastDisplay "
    "largePrint braille tactileGraphic tactileObject fullRubyAnnotations horizontalWriting "
    "rubyAnnotations verticalWriting withAdditionalWordSegmentation "
    "withoutAdditionalWordSegmentation none unknown";

inline constexpr std::string_view accessibility_exemptions =
    "eaa-disproportionate-burden eaa-fundamental-alteration eaa-microenterprise";

}  // namespace octavo::vocabulary
