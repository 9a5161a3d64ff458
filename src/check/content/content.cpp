#include "check/content/content.hpp"

#include <memory>
#include <utility>
#include <vector>

#include "check/catalogue/navigation.hpp"
#include "check/content/dtbook.hpp"
#include "check/content/handlers.hpp"
#include "check/markup/markup.hpp"
#include "check/profiles/profiles.hpp"
#include "check/style/style.hpp"
#include "check/xml_file.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

std::vector<std::unique_ptr<xml::Handler>> handlers_for(const ResourceContext& resource,
                                                        Facts& facts) {
  std::vector<std::unique_ptr<xml::Handler>> handlers;
  handlers.push_back(fact_collector(resource, facts));
  if (resource.media_type == media_type::dtbook) {
    handlers.push_back(dtbook_grammar().validator(resource.findings));
    handlers.push_back(dtbook_link_collector(resource, facts));
    return handlers;
  }
  handlers.push_back(link_collector(resource, facts));
  handlers.push_back(style_validator(resource, facts));
  if (media_type::is_legacy_document(resource.media_type)) return handlers;

  handlers.push_back(markup_validator(resource));
  if (resource.is_epub3()) {
    handlers.push_back(extension_checker(resource));
    handlers.push_back(dimension_checker(resource));
  }
  if (auto profile = profile_validator(resource, facts)) handlers.push_back(std::move(profile));
  return handlers;
}

}  // namespace

void check_content_document(const ResourceContext& resource, const DecodedText& source,
                            Facts& facts) {
  if (resource.is_navigation() && !resource.is_epub3()) {
    resource.findings.add(rule::navigation_document_in_epub2, nowhere);
    return;
  }
  const auto owned = handlers_for(resource, facts);
  std::vector<xml::Handler*> handlers;
  handlers.reserve(owned.size());
  for (const auto& handler : owned) handlers.push_back(handler.get());

  if (resource.is_navigation() && resource.media_type == media_type::xhtml) {
    check_navigation(resource, check_xml_tree(resource, source, handlers), facts);
  } else {
    check_xml(resource, source, handlers);
  }
  if (resource.rendition == nullptr) check_profile_of_lone_document(resource, source);
}

}  // namespace octavo::checker
