#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "xml/events.hpp"

// Which attributes hold URLs. To find all the URLs of a file, see references.hpp.
namespace octavo::content {

/// What a document does with the thing that it refers to.
enum class Use : std::uint8_t {
  generic,  ///< Embedded in some other way: an object, a frame, a CSS url().
  script,
  stylesheet,
  image,
  font,
  audio,
  video,
  track,
  svg_paint,
  svg_clip_path,
  svg_symbol,
  // From here on the target is only pointed at, and is no part of the document's rendering.
  hyperlink,
  citation,
  related,  ///< In any other way, as by a form or by a link element that is no style sheet.
  overlay_text,
  region,
  search_key,
  listed,  ///< By the package or by a file in META-INF.
  base,    ///< The href of a base element, or xml:base.
};

constexpr bool is_embedding(Use use) { return use < Use::hyperlink; }

struct TagLink {
  Use use = Use::generic;
  std::string_view url;                       ///< A part of the attribute's value.
  const xml::Attribute* attribute = nullptr;  ///< One of the tag's. A srcset holds many links.
  bool in_css = false;                        ///< In the url() of a presentation attribute.
};

/// The URLs in the attributes of a tag, in their order, bases and the style attribute aside. What a
/// source element is a source of depends on its parent, so its src is Use::generic here.
std::vector<TagLink> links_of(const xml::Tag& tag);

/// The URL of each valid image candidate in a srcset attribute (HTML §4.8.4.3.10).
std::vector<std::string_view> srcset_urls(std::string_view srcset);

/// A pseudo-attribute, such as the href in the data of an xml-stylesheet instruction.
std::optional<std::string_view> pseudo_attribute(std::string_view data, std::string_view name);

}  // namespace octavo::content
