#include "check/content/content.hpp"

#include <memory>
#include <vector>

#include "check/catalogue/navigation.hpp"
#include "check/content/handlers.hpp"
#include "check/family.hpp"
#include "check/xml_file.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {

void check_content_document(const ResourceContext& resource, const DecodedText& source,
                            Facts& facts) {
  if (resource.is_navigation() && !resource.is_epub3()) {
    resource.findings.add(rule::navigation_document_in_epub2, nowhere);
    return;
  }
  const bool is_alone = resource.rendition == nullptr;
  std::vector<std::unique_ptr<xml::Handler>> owned;
  std::vector<xml::Handler*> handlers;
  for (const Family& family : is_alone ? standard_families() : resource.rendition->book->families) {
    if (family.handler != nullptr && (family.reads == nullptr || family.reads(resource)))
      handlers.push_back(owned.emplace_back(family.handler(resource, facts)).get());
  }

  if (resource.is_navigation() && resource.media_type == media_type::xhtml) {
    check_navigation(resource, check_xml_tree(resource, source, handlers), facts);
  } else {
    check_xml(resource, source, handlers);
  }
  if (!is_alone) return;
  for (const Family& family : standard_families()) {
    if (family.close_alone != nullptr) family.close_alone(resource, source);
  }
}

}  // namespace octavo::checker
