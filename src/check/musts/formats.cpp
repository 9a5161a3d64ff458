// EPUB 3.3 §5.6.2: a resource conforms to its media type, and a core format has its own type.
#include <algorithm>
#include <array>
#include <cstddef>
#include <string>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "base/utf8_scan.hpp"
#include "check/catalogue/musts.hpp"
#include "check/musts/musts.hpp"
#include "check/musts/parts.hpp"
#include "container/obfuscation.hpp"
#include "content/features.hpp"
#include "publication/audio.hpp"
#include "publication/file_format.hpp"
#include "publication/media_types.hpp"
#include "syntax/media_type.hpp"

namespace octavo::checker {
namespace {

using media::FileFormat;
using media::ImageFormat;

struct FormatTypes {
  FileFormat format;
  std::string_view usual;
  std::string_view accepted;  ///< Every media type that may stand for it.
};

constexpr auto format_types = std::to_array<FormatTypes>({
    {FileFormat::truetype, "font/ttf",
     "font/ttf font/otf font/sfnt font/truetype font/opentype application/font-sfnt "
     "application/vnd.ms-opentype application/x-font-ttf application/x-font-otf "
     "application/x-font-truetype application/x-font-opentype"},
    {FileFormat::opentype, "font/otf",
     "font/otf font/sfnt font/truetype font/opentype application/font-sfnt "
     "application/vnd.ms-opentype application/x-font-ttf application/x-font-otf "
     "application/x-font-truetype application/x-font-opentype"},
    {FileFormat::font_collection, "font/collection",
     "font/collection font/ttf font/otf application/font-sfnt application/vnd.ms-opentype "
     "application/x-font-ttf application/x-font-truetype"},
    {FileFormat::woff, "font/woff", "font/woff application/font-woff application/x-font-woff"},
    {FileFormat::woff2, "font/woff2", "font/woff2 application/font-woff2"},
    {FileFormat::mp4, "", "audio/mp4 video/mp4"},
    {FileFormat::opus, "audio/ogg; codecs=opus", "audio/ogg audio/opus video/ogg"},
    {FileFormat::ogg, "audio/ogg", "audio/ogg video/ogg"},
    {FileFormat::wave, "audio/wav", "audio/wav audio/x-wav"},
    {FileFormat::webm, "video/webm", "audio/webm video/webm"},
    {FileFormat::pdf, "application/pdf", "application/pdf"},
    {FileFormat::webvtt, "text/vtt", "text/vtt"},
});

constexpr std::string_view mp3_type = "audio/mpeg";

bool names_image_format(std::string_view type) {
  using enum ImageFormat;
  return std::ranges::any_of(std::array{gif, jpeg, png, webp, avif, jpeg_xl, bmp, tiff},
                             [&](ImageFormat each) { return media::media_type_of(each) == type; });
}

bool starts_as_web_page(std::string_view text) {
  text = trim(without_byte_order_mark(text));
  return starts_with_ignoring_case(text, "<!doctype") || starts_with_ignoring_case(text, "<html") ||
         text.starts_with("<?xml");
}

std::uint64_t size_of(const ResourceContext& resource) {
  return resource.rendition->book->container.find(resource.path)->size;
}

class FormatCheck {
 public:
  FormatCheck(const ResourceContext& resource, media::Window& window)
      : resource_(resource),
        window_(window),
        type_(media_type_essence(resource.media_type)),
        start_(window.peek(64)),
        image_(media::image_format_of(start_)),
        format_(media::file_format_of(start_)) {}

  void run() {
    if (names_image_format(type_)) return check_image();
    if (content::is_javascript(type_)) return check_script();
    if (type_ == mp3_type) {
      if (!is_mp3()) report_mismatch();
      return;
    }
    const bool is_known_type = std::ranges::any_of(
        format_types, [&](const FormatTypes& row) { return has_word(row.accepted, type_); });
    if (is_known_type && !fits_type()) return report_mismatch();
    const bool is_whole = media::is_whole_file(window_, format_, size_of(resource_));
    if (is_known_type && !is_whole) report_incomplete();
    if (is_whole && resource_.is_epub3()) check_designated_type();
  }

 private:
  [[nodiscard]] const FormatTypes* row() const {
    const auto found = std::ranges::find(format_types, format_, &FormatTypes::format);
    return found == format_types.end() ? nullptr : &*found;
  }

  [[nodiscard]] std::string_view usual_type() const {
    return image_ == ImageFormat::unknown && row() != nullptr ? row()->usual
                                                              : media::media_type_of(image_);
  }

  [[nodiscard]] bool fits_type() const {
    const bool lacks_opus = format_ == FileFormat::ogg &&
                            media_type_parameter(resource_.media_type, "codecs") == "opus";
    return row() != nullptr && has_word(row()->accepted, type_) && !lacks_opus;
  }

  bool is_mp3() {
    return format_ == FileFormat::unknown && image_ == ImageFormat::unknown &&
           media::finds_mp3_audio(window_);
  }

  void check_image() {
    if (media::media_type_of(image_) != type_) return report_mismatch();
    if (image_ != ImageFormat::avif)
      return check_image_is_whole(resource_, window_, media::read_image_info(window_));
    if (!media::is_whole_avif(window_, size_of(resource_))) report_incomplete();
  }

  void check_script() {
    constexpr std::size_t most_searched = std::size_t{1} << 20U;
    if (starts_as_web_page(start_) || image_ != ImageFormat::unknown) return report_mismatch();
    const std::size_t size = std::min<std::uint64_t>(size_of(resource_), most_searched);
    if (resource_.is_epub3() && opens_data_url(window_.peek(size)))
      resource_.findings.add(rule::script_opens_data_url, nowhere);
  }

  void check_designated_type() {
    const Spec spec = resource_.options.spec;
    if (media_type::is_core(resource_.media_type, spec) || media_type::is_video(type_)) return;
    const std::string_view usual =
        media_type::is_audio(type_) && is_mp3() ? mp3_type : usual_type();
    if (media_type::is_core(usual, spec)) {
      resource_.findings.add(rule::core_resource_under_other_type, nowhere, resource_.media_type,
                             usual);
    }
  }

  void report_mismatch() const {
    if (check_undeclared_obfuscation(resource_, start_)) return;
    resource_.findings.add(rule::resource_not_of_its_type, nowhere, resource_.media_type,
                           usual_type());
  }

  void report_incomplete() const {
    resource_.findings.add(rule::resource_incomplete, nowhere, type_);
  }

  const ResourceContext& resource_;
  media::Window& window_;
  std::string type_;  ///< Without parameters.
  std::string start_;
  ImageFormat image_;
  FileFormat format_;
};

}  // namespace

void check_format(const ResourceContext& resource, media::Window& window) {
  const std::uint64_t size = size_of(resource);
  if (is_parsed_as_foreign_xml(resource.media_type, size, resource.options.limits))
    return check_foreign_xml(resource, std::string(window.peek(size)));
  FormatCheck(resource, window).run();
}

void check_image_is_whole(const ResourceContext& resource, media::Window& window,
                          const media::ImageInfo& image) {
  if (!media::is_whole_image(window, image, size_of(resource)))
    resource.findings.add(rule::resource_incomplete, nowhere, media::media_type_of(image.format));
}

bool check_undeclared_obfuscation(const ResourceContext& resource, std::string_view start) {
  using container::Obfuscation;
  const auto decodes_by = [&](Obfuscation method) {
    const auto key = container::font_key(method, resource.rendition->book->identifier);
    std::string decoded(start);
    if (key) key->apply(decoded);
    return key && container::has_font_signature(decoded);
  };
  const bool is_obfuscated = decodes_by(Obfuscation::idpf) || decodes_by(Obfuscation::adobe);
  if (is_obfuscated) resource.findings.add(rule::obfuscated_font_undeclared, nowhere);
  return is_obfuscated;
}

void check_style_sheet_bytes(const ResourceContext& resource, const DecodedText& source) {
  if (source.encoding != "UTF-8") return;
  if (const std::size_t at = valid_utf8_length(source.text); at < source.text.size())
    resource.findings.add(rule::style_sheet_not_utf8, Span::between(at, at + 1));
}

bool opens_data_url(std::string_view script) {
  constexpr std::string_view call = ".open(";
  for (auto at = script.find(call); at != std::string_view::npos; at = script.find(call, at + 1)) {
    const std::string_view before = script.substr(0, at);
    const std::string_view argument = trim(script.substr(at + call.size(), 64));
    if ((before.ends_with("window") || before.ends_with("document")) &&
        argument.find_first_of("\"'`") == 0 &&
        starts_with_ignoring_case(argument.substr(1), "data:"))
      return true;
  }
  return false;
}

}  // namespace octavo::checker
