#include "renditions/attributes.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace octavo::renditions {

constinit const std::array<Attribute, 5> attributes = {{
    {"label", &RenditionAttributes::label},
    {"language", &RenditionAttributes::language},
    {"layout", &RenditionAttributes::layout},
    {"media", &RenditionAttributes::media},
    {"accessMode", &RenditionAttributes::access_mode},
}};

const Attribute* attribute_named(std::string_view name) {
  const auto found = std::ranges::find(attributes, name, &Attribute::name);
  return found == attributes.end() ? nullptr : &*found;
}

std::string attribute_names() {
  std::array<std::string_view, attributes.size()> names;
  std::ranges::transform(attributes, names.begin(), &Attribute::name);
  return join(names, " ");
}

RenditionAttributes attributes_of(const xml::Tag& rootfile) {
  RenditionAttributes values;
  for (const Attribute& attribute : attributes) {
    values.*attribute.value = rootfile.value(xml::Ns::rendition, attribute.name);
  }
  return values;
}

bool has_condition(const RenditionAttributes& values) {
  return std::ranges::any_of(attributes, [&](const Attribute& attribute) {
    return attribute.is_condition() && !(values.*attribute.value).empty();
  });
}

bool is_access_mode(std::string_view word) { return is_one_of(word, access_modes); }

std::vector<const container::ContainerLink*> mapping_links(
    const container::ContainerXml& container_xml) {
  std::vector<const container::ContainerLink*> found;
  for (const container::ContainerLink& link : container_xml.links) {
    if (link.element->value("rel") == "mapping") found.push_back(&link);
  }
  return found;
}

}  // namespace octavo::renditions
