#pragma once

#include <string_view>

#include "check/context.hpp"

namespace octavo::checker {

/// Which items of a rendition have fixed dimensions (EPUB 3.3 §8.2.2.1).
class FixedLayout {
 public:
  explicit FixedLayout(const Rendition& rendition) : package_(rendition.package) {
    const std::string_view layout = rendition.layout;
    by_default_ =
        layout == "pre-paginated" || (layout == "roll" && rendition.options.spec == Spec::epub34);
  }

  [[nodiscard]] bool covers(const opf::Item& item) const {
    const opf::Itemref* itemref = package_.itemref_of(item);
    if (itemref == nullptr) return false;
    return itemref->has_property("rendition:layout-pre-paginated") ||
           (by_default_ && !itemref->has_property("rendition:layout-reflowable"));
  }

 private:
  const opf::Package& package_;
  bool by_default_ = false;
};

}  // namespace octavo::checker
