#include "audit/book/rules.hpp"

#include <algorithm>

namespace octavo::auditor {

std::vector<const opf::Meta*> BookAudit::stated(std::string_view property) const {
  const bool is_epub2 = package().version == EpubVersion::epub2;
  std::vector<const opf::Meta*> found;
  for (const opf::Meta& meta : package().metadata.entries) {
    const bool counts = meta.kind == opf::Meta::Kind::property ||
                        (is_epub2 && meta.kind == opf::Meta::Kind::legacy);
    if (counts && meta.name == property && meta.refines.empty() && !meta.value.empty()) {
      found.push_back(&meta);
    }
  }
  return found;
}

bool BookAudit::has_page_list() const {
  return nav != nullptr ? !nav->page_list.empty() : !publication.navigation().page_list.empty();
}

bool BookAudit::has_overlays() const {
  return std::ranges::any_of(publication.resources(),
                             [](const Resource& resource) { return !resource.overlay.empty(); });
}

bool BookAudit::is_fixed_layout() const {
  return publication.presentation().layout != Layout::reflowable;
}

}  // namespace octavo::auditor
