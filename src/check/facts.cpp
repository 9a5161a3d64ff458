#include "check/facts.hpp"

namespace octavo::checker {

void add_reference(const Resource& resource, Facts& facts, Use use, std::string_view url,
                   Span span) {
  facts.references.push_back({use, resolve_href(resource.path, url), span});
}

}  // namespace octavo::checker
