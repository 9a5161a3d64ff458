#include "xml/namespace_scope.hpp"

#include <string>

namespace octavo::xml {

NamespaceScope::NamespaceScope() : xml_{Ns::xml, uri_of(Ns::xml)} {}

void NamespaceScope::bind(std::string_view prefix, std::string_view uri) {
  const Ns ns = namespace_of(uri);
  Meaning& place = prefix.empty() ? default_ : prefixes_[std::string(prefix)];
  shadowed_.push_back({&place, place});
  place = {ns, ns == Ns::other ? std::string_view(*uris_.emplace(uri).first) : uri_of(ns)};
}

const NamespaceScope::Meaning* NamespaceScope::of_prefix(std::string_view prefix) const {
  return prefix == "xml" ? &xml_ : lookup(prefixes_, prefix);
}

}  // namespace octavo::xml
