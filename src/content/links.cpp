#include "content/links.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "base/strings.hpp"

namespace octavo::content {
namespace {

using xml::Ns;

struct UrlAttribute {
  std::string_view element;
  std::string_view attribute;
  Use use;
};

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
    {"video", "src", Use::video},
});

constexpr auto svg_url_attributes = std::to_array<UrlAttribute>({
    {"a", "href", Use::hyperlink},
    {"feImage", "href", Use::image},
    {"font-face-uri", "href", Use::font},
    {"image", "href", Use::image},
    {"script", "href", Use::script},
    {"use", "href", Use::svg_symbol},
});

bool names_style_sheet(const xml::Tag& link) {
  return has_word(to_lower(link.value("rel")), "stylesheet");
}

void add_xhtml_links(const xml::Tag& tag, std::vector<Link>& links) {
  for (const xml::Attribute& attribute : tag.attributes) {
    // <IMG> is invalid, but what its author meant is plain.
    const auto entry = std::ranges::find_if(xhtml_url_attributes, [&](const UrlAttribute& known) {
      return same_word(known.attribute, attribute.name.qualified) &&
             equals_ignoring_case(known.element, tag.name.local);
    });
    if (entry == xhtml_url_attributes.end()) continue;
    if (entry->attribute == "srcset") {
      for (const std::string_view url : srcset_urls(attribute.value)) {
        links.push_back({entry->use, url, &attribute});
      }
    } else if (entry->element == "link" && names_style_sheet(tag)) {
      links.push_back({Use::stylesheet, attribute.value, &attribute});
    } else {
      links.push_back({entry->use, attribute.value, &attribute});
    }
  }
}

/// What stands in a value such as url(#a) or url("#a").
std::optional<std::string_view> url_in_function(std::string_view value) {
  constexpr std::string_view opening = "url(";
  if (!value.starts_with(opening) || !value.ends_with(')')) return std::nullopt;
  value = trim(value.substr(opening.size(), value.size() - opening.size() - 1));
  const bool quoted = value.size() > 1 && value.front() == value.back() &&
                      (value.front() == '"' || value.front() == '\'');
  return quoted ? value.substr(1, value.size() - 2) : value;
}

void add_svg_links(const xml::Tag& tag, std::vector<Link>& links) {
  for (const xml::Attribute& attribute : tag.attributes) {
    const auto& [name, value] = attribute;
    if (name.local == "href" && (name.ns == Ns::none || name.ns == Ns::xlink)) {
      const auto entry =
          std::ranges::find(svg_url_attributes, tag.name.local, &UrlAttribute::element);
      if (entry != svg_url_attributes.end()) links.push_back({entry->use, value, &attribute});
    } else if (const auto url = url_in_function(value)) {
      if (name.qualified == "clip-path") {
        links.push_back({Use::svg_clip_path, *url, &attribute});
      } else if (is_one_of(name.qualified, {"fill", "stroke"})) {
        links.push_back({Use::svg_paint, *url, &attribute});
      }
    }
  }
}

void add_mathml_links(const xml::Tag& tag, std::vector<Link>& links) {
  if (tag.name.local != "math") return;
  for (const xml::Attribute& attribute : tag.attributes) {
    if (attribute.name.qualified == "altimg") {
      links.push_back({Use::image, attribute.value, &attribute});
    }
  }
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

std::vector<Link> links_of(const xml::Tag& tag) {
  std::vector<Link> links;
  if (tag.attributes.empty()) return links;
  if (tag.name.ns == Ns::xhtml) add_xhtml_links(tag, links);
  if (tag.name.ns == Ns::svg) add_svg_links(tag, links);
  if (tag.name.ns == Ns::mathml) add_mathml_links(tag, links);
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
