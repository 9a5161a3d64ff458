#include "check/media/media.hpp"

#include <string>

#include "base/strings.hpp"
#include "check/catalogue/media.hpp"
#include "check/musts/musts.hpp"
#include "publication/image.hpp"
#include "syntax/path.hpp"

namespace octavo::checker {
namespace {

using media::ImageFormat;

/// Of the formats whose files EPUBCheck looks into.
ImageFormat format_examined_by_epubcheck(std::string_view type) {
  for (const ImageFormat format : {ImageFormat::jpeg, ImageFormat::png, ImageFormat::gif}) {
    if (type == media::media_type_of(format)) return format;
  }
  return ImageFormat::unknown;
}

ImageFormat format_by_extension(std::string_view extension) {
  if (extension == "jpeg") return ImageFormat::jpeg;
  if (extension == "tiff") return ImageFormat::tiff;
  for (const ImageFormat format : {ImageFormat::jpeg, ImageFormat::png, ImageFormat::gif,
                                   ImageFormat::bmp, ImageFormat::tiff}) {
    if (extension == media::usual_extension_of(format)) return format;
  }
  return ImageFormat::unknown;
}

void check_image_header(const ResourceContext& resource, const media::ImageInfo& image) {
  const std::string extension = to_lower(extension_of(resource.path));
  if (extension == "svg") return;
  const ImageFormat named = format_by_extension(extension);
  const std::string_view usual = media::usual_extension_of(image.format);
  const bool decodable = format_by_extension(usual) != ImageFormat::unknown;
  if (decodable && named == ImageFormat::unknown) {
    resource.findings.add(rule::image_extension_unknown, nowhere, usual);
  } else if (decodable && named != image.format) {
    resource.findings.add(rule::image_extension_wrong, nowhere, extension,
                          media::media_type_of(image.format), usual);
  } else if (!decodable || (image.width == 0 && image.format != ImageFormat::tiff)) {
    resource.findings.add(rule::image_unreadable, nowhere, resource.media_type);
  }
}

}  // namespace

void check_media(const ResourceContext& resource, container::Stream& bytes, Facts& /*facts*/) {
  const ImageFormat declared = format_examined_by_epubcheck(resource.media_type);
  media::Window window(bytes);
  if (declared == ImageFormat::unknown) return check_format(resource, window);
  const auto image = media::read_image_info(window);
  if (image.format == declared && image.width > 0) check_image_is_whole(resource, window, image);
  if (resource.rendition->book->container.find(resource.path)->size < 4) {
    resource.findings.add(rule::image_too_short, nowhere);
  } else if (image.format != declared) {
    const std::string_view actual = media::media_type_of(image.format);
    resource.findings.add(rule::image_type_mismatch, nowhere, resource.media_type,
                          DetectedImage{actual});
  }
  check_image_header(resource, image);
}

}  // namespace octavo::checker
