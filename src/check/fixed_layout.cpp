#include "check/fixed_layout.hpp"

#include <string_view>

namespace octavo::checker {

FixedLayout::FixedLayout(const opf::Package& package, Spec spec)
    : package_(&package), is_fixed_(package.manifest.items.size()) {
  const std::string_view layout = package.metadata.primary_value("rendition:layout");
  const bool by_default = layout == "pre-paginated" || (layout == "roll" && spec == Spec::epub34);
  for (const opf::Itemref& itemref : package.spine.items) {
    if (!itemref.has_property("rendition:layout-pre-paginated") &&
        (!by_default || itemref.has_property("rendition:layout-reflowable"))) {
      continue;
    }
    // In EPUB 3.4, a fallback is laid out as the item that it stands in for.
    const opf::Item* item = package.item_by_id(itemref.idref);
    while (item != nullptr && !covers(*item)) {
      is_fixed_[package.position_of(*item)] = true;
      const bool goes_on = spec == Spec::epub34 && !item->fallback.empty();
      item = goes_on ? package.item_by_id(item->fallback) : nullptr;
    }
  }
}

}  // namespace octavo::checker
