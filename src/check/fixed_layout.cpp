#include "check/fixed_layout.hpp"

namespace octavo::checker {

EpubcheckLayouts::EpubcheckLayouts(const opf::Package& package, Spec spec)
    : rendering_(package, opf::PrefixMap::Slips::taken_literally),
      book_(rendering_.of_book().layout) {
  if (book_ == Layout::roll && spec != Spec::epub34) book_ = Layout::reflowable;
}

Layout EpubcheckLayouts::of(const opf::Itemref& itemref) const {
  if (rendering_.has(itemref, "layout-pre-paginated")) return Layout::pre_paginated;
  return rendering_.has(itemref, "layout-reflowable") ? Layout::reflowable : book_;
}

FixedLayout::FixedLayout(const opf::Package& package, Spec spec)
    : package_(&package), is_fixed_(package.manifest.items.size()) {
  const EpubcheckLayouts layouts(package, spec);
  for (const opf::Itemref& itemref : package.spine.items) {
    if (layouts.of(itemref) == Layout::reflowable) continue;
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
