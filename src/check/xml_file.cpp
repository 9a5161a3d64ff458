#include "check/xml_file.hpp"

#include <utility>

#include "check/catalogue/xml.hpp"

namespace octavo::checker {

bool check_xml(const Resource& resource, const DecodedText& source,
               std::span<xml::Handler* const> handlers) {
  const auto error = xml::parse(source.text, handlers, resource.options.limits);
  if (error) resource.findings.add(rule::xml_not_well_formed, error->span, error->reason);
  return !error;
}

xml::Document check_xml_tree(const Resource& resource, DecodedText source,
                             std::span<xml::Handler* const> handlers) {
  auto document = xml::Document::parse(std::move(source.text), resource.options.limits, handlers);
  if (const auto& error = document.error()) {
    resource.findings.add(rule::xml_not_well_formed, error->span, error->reason);
  }
  return document;
}

}  // namespace octavo::checker
