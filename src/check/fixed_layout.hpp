#pragma once

#include <vector>

#include "octavo/check.hpp"
#include "publication/package.hpp"

namespace octavo::checker {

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
