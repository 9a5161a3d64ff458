#include "check/unique_ids.hpp"

#include <vector>

#include "check/catalogue/xml.hpp"

namespace octavo::checker {

ElementsById check_unique_ids(const xml::Document& document, std::string_view attribute,
                              const Findings& findings) {
  std::vector<const xml::Element*> elements = document.root().descendants();
  elements.push_back(&document.root());
  ElementsById by_id;
  by_id.reserve(elements.size());
  for (const xml::Element* element : elements) {
    if (!element->has(attribute)) continue;
    const auto [first, is_new] = by_id.emplace(element->value(attribute), element);
    if (is_new) continue;
    findings.add(rule::id_shared, first->second->span, first->first);
    findings.add(rule::id_shared, element->span, first->first);
  }
  return by_id;
}

}  // namespace octavo::checker
