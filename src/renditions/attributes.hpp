#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "container/meta_inf.hpp"
#include "octavo/renditions.hpp"

// What container.xml says about renditions.
namespace octavo::renditions {

/// An attribute in the rendition namespace.
struct Attribute {
  std::string_view name;
  std::string RenditionAttributes::* value;

  [[nodiscard]] bool is_condition() const { return value != &RenditionAttributes::label; }
};

extern const std::array<Attribute, 5> attributes;

/// Null if there is none of that name.
const Attribute* attribute_named(std::string_view name);
/// All of them, with spaces between.
std::string attribute_names();

RenditionAttributes attributes_of(const xml::Tag& rootfile);
bool has_condition(const RenditionAttributes& values);

inline constexpr std::array<std::string_view, 4> access_modes = {"auditory", "tactile", "textual",
                                                                 "visual"};

bool is_access_mode(std::string_view word);

std::vector<const container::ContainerLink*> mapping_links(
    const container::ContainerXml& container_xml);

}  // namespace octavo::renditions
