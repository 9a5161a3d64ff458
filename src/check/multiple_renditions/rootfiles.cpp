#include <algorithm>
#include <string>
#include <unordered_map>
#include <vector>

#include "check/catalogue/renditions.hpp"
#include "check/multiple_renditions/parts.hpp"
#include "check/oddities/rendition_values.hpp"
#include "publication/rendering.hpp"
#include "renditions/attributes.hpp"
#include "renditions/reachability.hpp"

namespace octavo::checker {
namespace {

bool is_rendition_attribute(const xml::Attribute& attribute) {
  return attribute.name.ns == xml::Ns::rendition;
}

void check_rendition_attribute(const xml::Attribute& written, Span span, const Findings& findings) {
  const renditions::Attribute* known = renditions::attribute_named(written.name.local);
  if (known == nullptr) {
    return findings.add(rule::unknown_rendition_attribute, span, written.name.qualified,
                        renditions::attribute_names());
  }
  if (!oddities::is_rendition_value_to_epubcheck(*known, trim(written.value))) {
    findings.add(rule::invalid_rendition_attribute, span, written.name.qualified, written.value,
                 RenditionValue{known->name});
  }
}

void check_stated_layout(const container::ContainerLink& rootfile, const opf::Package& package,
                         const Findings& findings) {
  const std::string_view stated = rootfile.element->value(xml::Ns::rendition, "layout");
  std::string_view actual = opf::Rendering(package).stated("layout");
  if (actual.empty()) actual = "reflowable";
  const renditions::Attribute& layout = *renditions::attribute_named("layout");
  if (oddities::is_rendition_value_to_epubcheck(layout, stated) && stated != actual) {
    findings.add(rule::rendition_layout_contradicted, rootfile.element->span, stated, package.path,
                 actual);
  }
}

}  // namespace

void check_rendition_attributes(const BookContext& book, std::span<const opf::Package> packages) {
  const Findings findings = book.findings.in(container::container_xml_path);
  std::unordered_map<std::string_view, const opf::Package*> by_path;
  for (const opf::Package& package : packages) by_path.emplace(package.path, &package);
  const std::vector<container::ContainerLink>& rootfiles = book.container_xml.rootfiles;
  std::vector<RenditionInfo> described;
  described.reserve(rootfiles.size());
  for (const container::ContainerLink& rootfile : rootfiles) {
    described.push_back({rootfile.path, renditions::attributes_of(*rootfile.element)});
  }
  const std::vector<std::string> obstacles =
      renditions::why_never_selected(described, book.options.limits);

  for (std::size_t index = 0; index < rootfiles.size(); ++index) {
    const container::ContainerLink& rootfile = rootfiles[index];
    const xml::Element& element = *rootfile.element;
    for (const xml::Attribute& attribute : element.attributes) {
      if (is_rendition_attribute(attribute))
        check_rendition_attribute(attribute, element.span, findings);
    }
    if (index > 0 && std::ranges::none_of(element.attributes, is_rendition_attribute)) {
      findings.add(rule::rendition_without_attributes, element.span, rootfile.path);
    } else if (!obstacles[index].empty()) {
      findings.add(rule::rendition_never_selected, element.span, rootfile.path, obstacles[index]);
    }
    if (const auto* package = lookup(by_path, rootfile.path))
      check_stated_layout(rootfile, **package, findings);
  }
}

}  // namespace octavo::checker
