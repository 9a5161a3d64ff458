#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// One end of a clip.
enum class ClipEdge : std::uint8_t { begin, end };
std::string words_for(ClipEdge edge);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::ClipEdge> clip_edge{"clip_edge"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::id> duplicate_overlay_id{
    "duplicate-overlay-id",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §9.2.2",
    "the id \"{}\" is used more than once in the overlay",
    "Give each element an id of its own."};

inline constexpr RuleWith<key::time, key::other_time> clip_ends_before_start{
    "clip-ends-before-start",
    "MED-008",
    Severity::error,
    "EPUB 3.3 §9.2.2.8",
    "the clip begins at {}, after its end at {}",
    "Correct clipBegin or clipEnd."};

inline constexpr RuleWith<key::time> clip_without_length{
    "clip-without-length",
    "MED-009",
    Severity::error,
    "EPUB 3.3 §9.2.2.8",
    "the clip begins and ends at {}",
    "Correct clipBegin or clipEnd, or remove the audio element."};

inline constexpr RuleWith<key::url> clip_url_with_fragment{
    "clip-url-with-fragment",
    "MED_014",
    Severity::error,
    "EPUB 3.3 §9.2.2.8",
    "the audio URL \"{}\" has a fragment",
    "Remove the fragment, and choose the part with clipBegin and clipEnd."};

inline constexpr RuleWith<key::path, key::media_type> clip_type_not_core{
    "clip-type-not-core",
    "MED-005",
    Severity::error,
    "EPUB 3.3 §9.2.2.8",
    "\"{}\" is {}, which an overlay may not play",
    "Use MP3, AAC in MP4 or Opus in Ogg, with the matching media type in the manifest."};

inline constexpr RuleWith<key::clip_edge, key::time, key::path, key::other_time>
    clip_past_audio_end{"clip-past-audio-end",
                        "OCT-031",
                        Severity::warning,
                        "EPUB 3.3 §9.2.2.8",
                        "the clip {} at {}, but \"{}\" is over at {}",
                        "Correct the times, or replace the audio file if it was cut short."};

inline constexpr RuleWith<key::url, key::time, key::other_time> overlay_duration_wrong{
    "overlay-duration-wrong",
    "OCT-032",
    Severity::warning,
    "EPUB 3.3 §9.3.5.2",
    "the duration of \"{}\" is given as {}, but its clips add up to {}",
    "Set this media:duration to the sum of the clips, and adjust the total."};

inline constexpr RuleWith<key::url, key::id> overlay_attribute_missing{
    "overlay-attribute-missing",
    "MED_010",
    Severity::error,
    "EPUB 3.3 §9.3.5.1",
    "\"{}\" is narrated by an overlay, so its item needs media-overlay=\"{}\"",
    "Add the attribute to the manifest item."};

inline constexpr RuleWith<key::id, key::url, key::other_id> overlay_attribute_wrong{
    "overlay-attribute-wrong",
    "MED_012",
    Severity::error,
    "EPUB 3.3 §9.3.5.1",
    "media-overlay is \"{}\", but the overlay that narrates \"{}\" has the id \"{}\"",
    "Make the attribute name that overlay."};

inline constexpr RuleWith<key::id, key::url> overlay_attribute_unfounded{
    "overlay-attribute-unfounded",
    "MED_013",
    Severity::error,
    "EPUB 3.3 §9.3.5.1",
    "the overlay \"{}\" never refers to \"{}\"",
    "Point its text elements at this document, or remove the media-overlay attribute."};

inline constexpr RuleWith<key::path, key::other_path> overlay_shares_document{
    "overlay-shares-document",
    "MED_011",
    Severity::error,
    "EPUB 3.3 §9.2.1",
    "\"{}\" is already narrated by \"{}\"",
    "Merge the two overlays: a document can have only one."};

inline constexpr RuleWith<key::value> overlay_out_of_order{
    "overlay-out-of-order",
    "MED_015",
    Severity::usage,
    "EPUB 3.3 §9.3.2",
    "\"{}\" is narrated after text that follows it in the book",
    "Put the par elements in reading order, unless the jump is meant."};

inline constexpr RuleWith<key::fragment> overlay_fragment_not_id{
    "overlay-fragment-not-id",
    "MED_017",
    Severity::warning,
    "EPUB 3.3 §9.3.2.2",
    "the fragment \"#{}\" is not the id of an element",
    "Give the narrated element an id, and refer to that."};

inline constexpr RuleWith<key::fragment> overlay_fragment_not_svg{
    "overlay-fragment-not-svg",
    "MED_018",
    Severity::warning,
    "EPUB 3.3 §9.3.2.2",
    "\"#{}\" is no SVG fragment identifier",
    "Refer to the id of an element, or use svgView()."};

inline constexpr RuleWith<key::property> active_class_undeclared{
    "active-class-undeclared",
    "CSS-029",
    Severity::usage,
    "EPUB 3.3 §9.3.4",
    "this class is meant for narrated text, but the package has no \"{}\" property",
    "Declare the class in a meta element with that property."};

inline constexpr Rule active_class_without_style{
    "active-class-without-style",
    "CSS-030",
    Severity::error,
    "EPUB 3.3 §9.3.4",
    "the package names a class for narrated text, but this document has no CSS",
    "Link a style sheet that styles the class."};

}  // namespace octavo::rule
