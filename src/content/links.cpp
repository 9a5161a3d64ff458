#include "content/links.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "base/strings.hpp"
#include "content/link_attributes.hpp"

namespace octavo::content {
namespace {

using xml::Ns;

struct UrlAttribute {
  std::string_view element;
  std::string_view attribute;
  Use use;
};

// The first row that fits counts, and one without an element fits them all.
constexpr auto xhtml_url_attributes = std::to_array<UrlAttribute>({
    {"a", "href", Use::hyperlink},    {"area", "href", Use::hyperlink},
    {"audio", "src", Use::audio},     {"blockquote", "cite", Use::citation},
    {"del", "cite", Use::citation},   {"embed", "src", Use::generic},
    {"form", "action", Use::related}, {"iframe", "src", Use::generic},
    {"img", "src", Use::image},       {"img", "srcset", Use::image},
    {"input", "src", Use::generic},   {"ins", "cite", Use::citation},
    {"link", "href", Use::related},   {"object", "data", Use::generic},
    {"q", "cite", Use::citation},     {"script", "src", Use::script},
    {"source", "src", Use::generic},  {"source", "srcset", Use::image},
    {"track", "src", Use::track},     {"video", "poster", Use::image},
    {"video", "src", Use::video},     {"frame", "src", Use::related},
    {"", "background", Use::related}, {"", "formaction", Use::related},
    {"", "longdesc", Use::related},
});

constexpr auto svg_url_attributes = std::to_array<UrlAttribute>({
    {"a", "href", Use::hyperlink},
    {"feImage", "href", Use::image},
    {"font-face-uri", "href", Use::font},
    {"image", "href", Use::image},
    {"script", "href", Use::script},
    {"use", "href", Use::svg_symbol},
    {"", "href", Use::related},
});

/// Whose value may be a url().
constexpr auto svg_presentation_attributes = std::to_array<UrlAttribute>({
    {"", "clip-path", Use::svg_clip_path},
    {"", "fill", Use::svg_paint},
    {"", "stroke", Use::svg_paint},
    {"", "cursor", Use::related},
    {"", "filter", Use::related},
    {"", "marker-end", Use::related},
    {"", "marker-mid", Use::related},
    {"", "marker-start", Use::related},
    {"", "mask", Use::related},
});

constexpr auto mathml_url_attributes = std::to_array<UrlAttribute>({
    {"math", "altimg", Use::image},
    {"", "href", Use::related},
    {"", "src", Use::related},
});

/// The NCX, overlays and DTBook, which share the names of some elements.
constexpr auto talking_book_url_attributes = std::to_array<UrlAttribute>({
    {"a", "href", Use::hyperlink},
    {"audio", "src", Use::audio},
    {"content", "src", Use::hyperlink},
    {"img", "src", Use::image},
    {"text", "src", Use::overlay_text},
    {"", "textref", Use::overlay_text},
    {"", "cite", Use::citation},
    {"", "href", Use::related},
    {"", "longdesc", Use::related},
    {"", "smilref", Use::related},
});

/// The package and META-INF.
constexpr auto listing_url_attributes = std::to_array<UrlAttribute>({
    {"", "href", Use::listed},
    {"", "full-path", Use::listed},
    {"", "URI", Use::listed},
});

constexpr auto foreign_url_attributes = std::to_array<UrlAttribute>({
    {"", "href", Use::related},
    {"", "src", Use::related},
});

std::span<const UrlAttribute> url_attributes_in(Ns ns) {
  switch (ns) {
    case Ns::xhtml:
      return xhtml_url_attributes;
    case Ns::svg:
      return svg_url_attributes;
    case Ns::mathml:
      return mathml_url_attributes;
    case Ns::ncx:
    case Ns::smil:
    case Ns::dtbook:
      return talking_book_url_attributes;
    case Ns::opf:
    case Ns::oeb:
    case Ns::container:
    case Ns::xmlenc:
    case Ns::xmldsig:
      return listing_url_attributes;
    default:
      return foreign_url_attributes;
  }
}

const UrlAttribute* url_attribute_among(std::span<const UrlAttribute> rows,
                                        const xml::Name& element, const xml::Name& attribute) {
  const bool is_prefixed_url =
      element.ns != Ns::xhtml && (attribute.ns == Ns::xlink || attribute.is(Ns::epub, "textref"));
  if (attribute.ns != Ns::none && !is_prefixed_url) return nullptr;
  for (const UrlAttribute& row : rows) {
    if (!same_word(row.attribute, attribute.local)) continue;
    // <IMG> is invalid, but what its author meant is plain.
    if (row.element.empty() || row.element == element.local ||
        (element.ns == Ns::xhtml && equals_ignoring_case(row.element, element.local)))
      return &row;
  }
  return nullptr;
}

bool names_style_sheet(const xml::Tag& tag) {
  return equals_ignoring_case(tag.name.local, "link") &&
         has_word(to_lower(tag.value("rel")), "stylesheet");
}

/// The URL of a value such as url(#a), url("#a") or, with a fallback, url(#a) red.
void add_presentation_link(const xml::Tag& tag, const xml::Attribute& attribute,
                           std::vector<TagLink>& links) {
  constexpr std::string_view opening = "url(";
  std::string_view url = attribute.value;
  if (!url.starts_with(opening) || !contains(url, ")")) return;
  const auto* row = url_attribute_among(svg_presentation_attributes, tag.name, attribute.name);
  if (row == nullptr) return;
  const bool stands_alone = url.ends_with(')');
  url = trim(url.substr(opening.size(), url.rfind(')') - opening.size()));
  const bool quoted =
      url.size() > 1 && url.front() == url.back() && (url.front() == '"' || url.front() == '\'');
  if (quoted) url = url.substr(1, url.size() - 2);
  links.push_back({stands_alone ? row->use : Use::related, url, &attribute, true});
}

/// Removes the descriptors of an image candidate, which end at a comma outside parentheses.
std::string_view take_descriptors(std::string_view& text) {
  bool in_parentheses = false;
  const std::string_view descriptors(text.begin(), std::ranges::find_if(text, [&](char c) {
                                       if (c == '(' || c == ')') in_parentheses = c == '(';
                                       return c == ',' && !in_parentheses;
                                     }));
  text.remove_prefix(descriptors.size());
  return descriptors;
}

/// None, a density such as 1.5x, or a width such as 600w with or without a height.
bool are_valid_descriptors(std::string_view descriptors) {
  std::string units;
  for (const std::string_view word : words(descriptors)) {
    if (word.size() < 2 || word.find_first_not_of("0123456789.") != word.size() - 1) return false;
    units += word.back();
  }
  return is_one_of(units, {"", "x", "w", "wh", "hw"});
}

}  // namespace

bool may_hold_link(const xml::Name& attribute) {
  using Rows = std::span<const UrlAttribute>;
  for (const Rows rows :
       {Rows(xhtml_url_attributes), Rows(svg_url_attributes), Rows(svg_presentation_attributes),
        Rows(mathml_url_attributes), Rows(talking_book_url_attributes),
        Rows(listing_url_attributes), Rows(foreign_url_attributes)}) {
    for (const UrlAttribute& row : rows) {
      if (same_word(row.attribute, attribute.local)) return true;
    }
  }
  return false;
}

std::vector<TagLink> links_of(const xml::Tag& tag) {
  std::vector<TagLink> links;
  const std::span<const UrlAttribute> rows = url_attributes_in(tag.name.ns);
  for (const xml::Attribute& attribute : tag.attributes) {
    const UrlAttribute* row = url_attribute_among(rows, tag.name, attribute.name);
    if (row == nullptr) {
      if (tag.name.ns == Ns::svg) add_presentation_link(tag, attribute, links);
    } else if (row->attribute == "srcset") {
      for (const std::string_view url : srcset_urls(attribute.value))
        links.push_back({row->use, url, &attribute});
    } else {
      const bool is_sheet = row->attribute == "href" && names_style_sheet(tag);
      links.push_back({is_sheet ? Use::stylesheet : row->use, attribute.value, &attribute});
    }
  }
  return links;
}

std::vector<std::string_view> srcset_urls(std::string_view srcset) {
  std::vector<std::string_view> urls;
  while (true) {
    while (!srcset.empty() && (is_space(srcset[0]) || srcset[0] == ',')) srcset.remove_prefix(1);
    if (srcset.empty()) return urls;
    const std::string_view url(srcset.begin(), std::ranges::find_if(srcset, is_space));
    srcset.remove_prefix(url.size());
    if (url.ends_with(',') || are_valid_descriptors(take_descriptors(srcset))) {
      urls.push_back(url.substr(0, url.find_last_not_of(',') + 1));
    }
  }
}

std::optional<std::string_view> pseudo_attribute(std::string_view data, std::string_view name) {
  for (auto equals = data.find('='); equals != std::string_view::npos; equals = data.find('=')) {
    const std::string_view found = trim(data.substr(0, equals));
    data = trim(data.substr(equals + 1));
    if (!data.starts_with('"') && !data.starts_with('\'')) break;
    const auto close = data.find(data.front(), 1);
    if (close == std::string_view::npos) break;
    if (found == name) return data.substr(1, close - 1);
    data.remove_prefix(close + 1);
  }
  return std::nullopt;
}

}  // namespace octavo::content
