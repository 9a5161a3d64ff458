#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "xml/name.hpp"

namespace octavo::xml {

/// The namespace declarations in force at one point of a document. Expat can track them too, but
/// it glues URI and name into a new string for every element, which we would only take apart again.
class NamespaceScope {
 public:
  NamespaceScope();

  void bind(std::string_view prefix, std::string_view uri);

  /// A mark to `restore` when the element that makes the next declarations ends.
  [[nodiscard]] std::size_t mark() const { return bound_.size(); }
  void restore(std::size_t mark);

  /// Fills in the rest of a name from `qualified`, in place since a copy for each tag is costly.
  /// False if the prefix is not declared, or the name has a colon too many.
  [[nodiscard]] bool resolve_element(Name& name) const { return resolve(name, default_.back()); }
  [[nodiscard]] bool resolve_attribute(Name& name) const { return resolve(name, {}); }

 private:
  struct Namespace {
    Ns ns = Ns::none;
    std::string_view uri;
  };
  using Shadows = std::vector<Namespace>;  // the innermost declaration is the last

  [[nodiscard]] bool resolve(Name& name, const Namespace& unprefixed) const;

  StringSet uris_;
  Shadows default_{Namespace{}};
  StringMap<Shadows> prefixes_;
  std::vector<Shadows*> bound_;
};

}  // namespace octavo::xml
