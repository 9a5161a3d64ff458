#pragma once

#include <vector>

#include "octavo/check.hpp"
#include "publication/package.hpp"
#include "publication/rendering.hpp"

namespace octavo::checker {

/// The layouts of a package as EPUBCheck reads them. It differs from a reading system in three
/// ways: it forgives no slip in the URL of a prefix, "pre-paginated" wins among the overrides of an
/// itemref wherever it stands, and overrides count in a roll.
class EpubcheckLayouts {
 public:
  EpubcheckLayouts(const opf::Package& package, Spec spec);

  [[nodiscard]] Layout of_book() const { return book_; }
  [[nodiscard]] Layout of(const opf::Itemref& itemref) const;

 private:
  opf::Rendering rendering_;
  Layout book_;
};

/// Which items of a package have fixed dimensions (EPUB 3.3 §8.2.2.1).
class FixedLayout {
 public:
  FixedLayout(const opf::Package& package, Spec spec);

  [[nodiscard]] bool covers(const opf::Item& item) const {
    return is_fixed_[package_->position_of(item)];
  }

 private:
  const opf::Package* package_;
  std::vector<bool> is_fixed_;  ///< Parallel to the manifest.
};

}  // namespace octavo::checker
