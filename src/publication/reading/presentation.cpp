#include "publication/reading/presentation.hpp"

#include <cmath>

#include "base/decimal.hpp"
#include "publication/image.hpp"
#include "publication/reading/inventory.hpp"
#include "publication/reading/package_values.hpp"
#include "publication/rendering.hpp"
#include "syntax/viewport.hpp"

namespace octavo::reading {
namespace {

bool is_written_right_to_left(std::string_view language) {
  const std::string tag = to_lower(language);
  const auto subtags = split(tag, '-');
  if (subtags.size() > 1 && subtags[1].size() == 4) {
    return is_one_of(subtags[1], {"arab", "hebr", "syrc", "thaa", "nkoo", "adlm"});
  }
  return !subtags.empty() &&
         is_one_of(subtags[0], {"ar", "he", "fa", "ur", "yi", "ps", "sd", "ug", "dv", "ckb"});
}

std::optional<PageSize> size_if_positive(std::optional<double> width,
                                         std::optional<double> height) {
  const auto usable = [](std::optional<double> n) { return n && std::isfinite(*n) && *n > 0; };
  if (!usable(width) || !usable(height)) return std::nullopt;
  return PageSize{*width, *height};
}

std::optional<double> svg_pixels(std::string_view text) {
  if (text.ends_with("px")) text.remove_suffix(2);
  return parse_decimal(text);
}

std::optional<PageSize> svg_size(const xml::Element& svg) {
  const std::string view_box = replace_all(svg.value("viewBox"), ",", " ");
  const auto box = words(view_box);
  if (box.size() == 4) return size_if_positive(svg_pixels(box[2]), svg_pixels(box[3]));
  return size_if_positive(svg_pixels(svg.value("width")), svg_pixels(svg.value("height")));
}

std::optional<PageSize> viewport_size(const xml::Element& html) {
  for (const xml::Element* meta : html.descendants_named(xml::Ns::xhtml, "meta")) {
    if (meta->value("name") != "viewport") continue;
    const Viewport viewport = parse_viewport(meta->value("content"));
    return size_if_positive(viewport.pixels("width"), viewport.pixels("height"));
  }
  return std::nullopt;
}

}  // namespace

std::string vendor_option(const Archive& archive, const opf::Package& package,
                          std::string_view name) {
  constexpr std::string_view path = "META-INF/com.apple.ibooks.display-options.xml";
  std::string value(legacy_value(package.metadata, name));
  if (value == "true" || archive.container().find(path) == nullptr) return value;
  const xml::Document options =
      archive.optional_document(path, RecoveryKind::metadata).value_or(xml::Document());
  // There may be one for each kind of device.
  for (const xml::Element* option : options.root().descendants()) {
    if (option->value("name") == name && value != "true") value = trim(option->text);
  }
  return value;
}

Presentation book_presentation(const Archive& archive, const opf::Package& package) {
  const opf::Rendering rendering(package);
  Presentation book = rendering.of_book();
  if (rendering.stated("layout").empty() &&
      vendor_option(archive, package, "fixed-layout") == "true") {
    book.layout = Layout::pre_paginated;
  }
  return book;
}

Direction page_progression(const opf::Package& package, std::string_view language) {
  const std::string_view declared = package.spine.page_progression_direction;
  const bool rtl = declared == "rtl" || (declared != "ltr" && is_written_right_to_left(language));
  return rtl ? Direction::rtl : Direction::ltr;
}

std::optional<PageSize> page_size(const Archive& archive, const Resource& resource) {
  if (resource.remote) return std::nullopt;
  if (!is_readable_type(resource.media_type)) {
    archive.require_clear(resource.path);
    const container::Container& container = archive.container();
    const auto image = media::read_image_info(*container.open(*container.find(resource.path)));
    return size_if_positive(image.width, image.height);
  }
  const xml::Document document = archive.document(resource.path);
  const xml::Element& root = document.root();
  return root.is(xml::Ns::svg, "svg") ? svg_size(root) : viewport_size(root);
}

}  // namespace octavo::reading
