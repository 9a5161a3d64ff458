#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "xml/name.hpp"

namespace octavo::xml {

/// The namespace declarations in force at one point of a document. Expat can track them too, but
/// it glues URI and name into a new string for every element, which we would only take apart again.
class NamespaceScope {
 public:
  struct Meaning {
    Ns ns = Ns::none;
    std::string_view uri;  ///< Empty for a prefix that is not declared.
  };

  NamespaceScope();
  NamespaceScope(const NamespaceScope&) = delete;
  NamespaceScope& operator=(const NamespaceScope&) = delete;

  void bind(std::string_view prefix, std::string_view uri);

  /// A mark to `restore` when the element that makes the next declarations ends.
  [[nodiscard]] std::size_t mark() const { return shadowed_.size(); }
  void restore(std::size_t mark) {
    for (; shadowed_.size() > mark; shadowed_.pop_back()) {
      *shadowed_.back().place = shadowed_.back().meaning;
    }
  }

  /// What a prefix means, now and after later declarations. Null if it has never been declared.
  [[nodiscard]] const Meaning* of_prefix(std::string_view prefix) const;
  [[nodiscard]] const Meaning& by_default() const { return default_; }

 private:
  struct Shadowed {
    Meaning* place;
    Meaning meaning;
  };

  StringSet uris_;
  Meaning default_;
  Meaning xml_;
  StringMap<Meaning> prefixes_;
  std::vector<Shadowed> shadowed_;
};

}  // namespace octavo::xml
