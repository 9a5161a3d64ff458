#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "content/style/sheet.hpp"

namespace octavo::repair::markup {

/// The declarations that apply to one element, without those that others override.
class Cascaded {
 public:
  /// From the weakest block to the strongest. They have to outlive this.
  explicit Cascaded(std::span<const content::StyleDeclarations* const> blocks);

  [[nodiscard]] bool sets(std::string_view property) const;
  /// Those that make an element that has `now` look as it did with these.
  [[nodiscard]] std::vector<content::StyleDeclaration> missing_from(const Cascaded& now) const;

 private:
  [[nodiscard]] bool has(const content::StyleDeclaration& declaration) const;

  std::vector<const content::StyleDeclaration*> declarations_;
};

}  // namespace octavo::repair::markup
