#pragma once

#include <string_view>

#include "container/meta_inf.hpp"
#include "octavo/check.hpp"
#include "octavo/version.hpp"

namespace octavo::media_type {

inline constexpr std::string_view epub = "application/epub+zip";
inline constexpr std::string_view package = container::package_media_type;
inline constexpr std::string_view xhtml = "application/xhtml+xml";
inline constexpr std::string_view svg = "image/svg+xml";
inline constexpr std::string_view css = "text/css";
inline constexpr std::string_view ncx = "application/x-dtbncx+xml";
inline constexpr std::string_view smil = "application/smil+xml";
inline constexpr std::string_view dtbook = "application/x-dtbook+xml";
inline constexpr std::string_view html = "text/html";
inline constexpr std::string_view search_key_map = "application/vnd.epub.search-key-map+xml";
inline constexpr std::string_view oeb_document = "text/x-oeb1-document";
inline constexpr std::string_view oeb_css = "text/x-oeb1-css";

// These compare exactly. To be blind to case and parameters, give them a media_type_essence.

/// EPUB 3.3 §3.2: needs no fallback inside a content document.
bool is_core(std::string_view type, Spec spec);
bool is_core_image(std::string_view type, EpubVersion version, Spec spec);
bool is_core_audio(std::string_view type, Spec spec);
bool is_core_font(std::string_view type);

/// May stand in the spine without a fallback: XHTML and SVG, or in EPUB 2 XHTML and DTBook.
bool is_content_document(std::string_view type, EpubVersion version);
/// What OEBPS 1.2 had in their place, and EPUB 2 still tolerates.
bool is_legacy_document(std::string_view type);

// Of any format. Fonts and video are exempt from fallbacks (EPUB 3.3 §3.4).
bool is_font(std::string_view type);
bool is_script(std::string_view type);
constexpr bool is_audio(std::string_view type) { return type.starts_with("audio/"); }
constexpr bool is_video(std::string_view type) { return type.starts_with("video/"); }
constexpr bool is_image(std::string_view type) { return type.starts_with("image/"); }

/// The core media type to use instead of an older one for the file at `path`, or empty.
std::string_view preferred(std::string_view type, std::string_view path);

}  // namespace octavo::media_type
