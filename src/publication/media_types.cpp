#include "publication/media_types.hpp"

#include "base/strings.hpp"
#include "syntax/media_type.hpp"
#include "syntax/path.hpp"

namespace octavo::media_type {

bool is_core(std::string_view type, Spec spec) {
  return is_one_of(type, {xhtml, css, smil, "application/pls+xml"}) ||
         is_core_image(type, EpubVersion::epub3, spec) || is_core_audio(type, spec) ||
         is_core_font(type) || is_script(type);
}

bool is_core_image(std::string_view type, EpubVersion version, Spec spec) {
  if (is_one_of(type, {"image/jpeg", "image/png", "image/gif", svg})) return true;
  if (version == EpubVersion::epub2) return false;
  return type == "image/webp" ||
         (spec == Spec::epub34 && is_one_of(type, {"image/avif", "image/jxl"}));
}

bool is_core_audio(std::string_view type, Spec spec) {
  if (type == "audio/mpeg" || type == "audio/mp4") return true;
  if (!is_audio(type)) return false;
  const std::string essence = media_type_essence(type);
  const std::string_view codecs = media_type_parameter(type, "codecs").value_or("");
  return (essence == "audio/ogg" && codecs == "opus") ||
         (spec == Spec::epub34 && essence == "audio/mp4" && is_one_of(codecs, {"aac", "opus"}));
}

bool is_core_font(std::string_view type) {
  return is_one_of(
      type, {"font/ttf", "font/otf", "font/woff", "font/woff2", "application/font-sfnt",
             "application/font-woff", "application/vnd.ms-opentype", "application/x-font-ttf"});
}

bool is_content_document(std::string_view type, EpubVersion version) {
  return type == xhtml || type == (version == EpubVersion::epub3 ? svg : dtbook);
}

bool is_legacy_document(std::string_view type) { return type == oeb_document || type == html; }

bool is_font(std::string_view type) {
  return type.starts_with("font/") || type.starts_with("application/font") ||
         type.starts_with("application/x-font") || type == "application/vnd.ms-opentype";
}

bool is_script(std::string_view type) {
  return is_one_of(type, {"application/javascript", "text/javascript", "application/ecmascript"});
}

std::string_view preferred(std::string_view type, std::string_view path) {
  if (type == "application/font-sfnt") {
    return equals_ignoring_case(extension_of(path), "otf") ? "font/otf" : "font/ttf";
  }
  if (type == "application/x-font-ttf") return "font/ttf";
  if (type == "application/vnd.ms-opentype") return "font/otf";
  if (type == "application/font-woff") return "font/woff";
  if (type == "text/javascript" || type == "application/ecmascript") {
    return "application/javascript";
  }
  return {};
}

}  // namespace octavo::media_type
