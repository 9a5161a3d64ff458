#include "publication/reading/presentation.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "publication/image.hpp"
#include "publication/reading/inventory.hpp"
#include "publication/reading/package_values.hpp"
#include "syntax/viewport.hpp"

namespace octavo::reading {
namespace {

template <typename Value, std::size_t size>
using Keywords = std::array<std::pair<std::string_view, Value>, size>;

constexpr Keywords<Layout, 3> layout_keywords{{{"reflowable", Layout::reflowable},
                                               {"pre-paginated", Layout::pre_paginated},
                                               {"roll", Layout::roll}}};
constexpr Keywords<Orientation, 3> orientation_keywords{{{"auto", Orientation::automatic},
                                                         {"landscape", Orientation::landscape},
                                                         {"portrait", Orientation::portrait}}};
// The deprecated "portrait" is read as "both", as EPUB 3.2 asks.
constexpr Keywords<Spread, 5> spread_keywords{{{"auto", Spread::automatic},
                                               {"none", Spread::none},
                                               {"landscape", Spread::landscape},
                                               {"both", Spread::both},
                                               {"portrait", Spread::both}}};
constexpr Keywords<Flow, 4> flow_keywords{{{"auto", Flow::automatic},
                                           {"paginated", Flow::paginated},
                                           {"scrolled-continuous", Flow::scrolled_continuous},
                                           {"scrolled-doc", Flow::scrolled_doc}}};
constexpr Keywords<PageSide, 3> side_keywords{
    {{"left", PageSide::left}, {"right", PageSide::right}, {"center", PageSide::center}}};

/// Sets `value` if `word` is `prefix` and then one of the keywords.
template <typename Value, std::size_t size>
void take_keyword(std::string_view word, std::string_view prefix,
                  const Keywords<Value, size>& keywords, Value& value) {
  if (!word.starts_with(prefix)) return;
  for (const auto& [keyword, meaning] : keywords) {
    if (word.substr(prefix.size()) == keyword) value = meaning;
  }
}

bool is_fixed_for_a_vendor(const Archive& archive, const opf::Package& package) {
  if (legacy_value(package.metadata, "fixed-layout") == "true") return true;
  constexpr std::string_view path = "META-INF/com.apple.ibooks.display-options.xml";
  if (archive.container().find(path) == nullptr) return false;
  const auto options = archive.optional_document(path, RecoveryKind::metadata);
  return options && std::ranges::any_of(options->root().descendants(), [](const auto* option) {
           return option->value("name") == "fixed-layout" && trim(option->text) == "true";
         });
}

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
  double number = 0;
  const auto [rest, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && rest == text.end() ? std::optional(number) : std::nullopt;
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

Presentation book_presentation(const Archive& archive, const opf::Package& package) {
  const opf::Metadata& metadata = package.metadata;
  const std::string_view layout = metadata.primary_value("rendition:layout");
  Presentation book;
  if (layout.empty() && is_fixed_for_a_vendor(archive, package))
    book.layout = Layout::pre_paginated;
  take_keyword(layout, "", layout_keywords, book.layout);
  take_keyword(metadata.primary_value("rendition:orientation"), "", orientation_keywords,
               book.orientation);
  take_keyword(metadata.primary_value("rendition:spread"), "", spread_keywords, book.spread);
  take_keyword(metadata.primary_value("rendition:flow"), "", flow_keywords, book.flow);
  return book;
}

void apply_overrides(const opf::Itemref& itemref, SpineItem& item) {
  Presentation& own = item.presentation;
  const bool rolls = own.layout == Layout::roll;  // EPUB 3.4: a roll has no overrides of its layout
  auto properties = words(itemref.properties);
  std::ranges::reverse(properties);
  for (const std::string_view word : properties) {
    if (!rolls) take_keyword(word, "rendition:layout-", layout_keywords, own.layout);
    take_keyword(word, "rendition:orientation-", orientation_keywords, own.orientation);
    take_keyword(word, "rendition:spread-", spread_keywords, own.spread);
    take_keyword(word, "rendition:flow-", flow_keywords, own.flow);
    take_keyword(word, "rendition:page-spread-", side_keywords, item.page_side);
    take_keyword(word, "page-spread-", side_keywords, item.page_side);
  }
  item.centered = itemref.has_property("rendition:align-x-center");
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
