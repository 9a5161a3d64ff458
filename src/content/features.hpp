#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "xml/events.hpp"

namespace octavo::content {

/// What a document has to declare in the properties of its manifest item (EPUB 3.3 §D.6).
/// Remote resources are those of its links (links.hpp) that are embedding and remote.
enum class Feature : std::uint8_t { mathml, remote_resources, scripted, svg, epub_switch };

inline constexpr std::array all_features{Feature::mathml, Feature::remote_resources,
                                         Feature::scripted, Feature::svg, Feature::epub_switch};

/// As the manifest spells it.
constexpr std::string_view property_of(Feature feature) {
  constexpr std::array<std::string_view, all_features.size()> properties{
      "mathml", "remote-resources", "scripted", "svg", "switch"};
  return properties.at(static_cast<std::size_t>(feature));
}

/// The feature that an element is by its name. Feature::svg is for SVG within XHTML alone.
std::optional<Feature> feature_of(const xml::Tag& tag);

/// A JavaScript MIME type (MIME Sniffing §4.6).
bool is_javascript(std::string_view media_type);

}  // namespace octavo::content
