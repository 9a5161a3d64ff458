#pragma once

#include <string_view>

namespace octavo::media_type {

inline constexpr std::string_view epub = "application/epub+zip";
inline constexpr std::string_view package = "application/oebps-package+xml";
inline constexpr std::string_view xhtml = "application/xhtml+xml";
inline constexpr std::string_view svg = "image/svg+xml";
inline constexpr std::string_view css = "text/css";
inline constexpr std::string_view ncx = "application/x-dtbncx+xml";
inline constexpr std::string_view smil = "application/smil+xml";
inline constexpr std::string_view dtbook = "application/x-dtbook+xml";
inline constexpr std::string_view html = "text/html";
inline constexpr std::string_view search_key_map = "application/vnd.epub.search-key-map+xml";

}  // namespace octavo::media_type
