#include "xml/namespace_scope.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace octavo::xml {

NamespaceScope::NamespaceScope() { bind("xml", uri_of(Ns::xml)); }

void NamespaceScope::bind(std::string_view prefix, std::string_view uri) {
  const Ns ns = namespace_of(uri);
  Shadows& shadows = prefix.empty() ? default_ : prefixes_[std::string(prefix)];
  shadows.push_back(
      {ns, ns == Ns::other ? std::string_view(*uris_.emplace(uri).first) : uri_of(ns)});
  bound_.push_back(&shadows);
}

void NamespaceScope::restore(std::size_t mark) {
  for (; bound_.size() > mark; bound_.pop_back()) bound_.back()->pop_back();
}

bool NamespaceScope::resolve(Name& name, const Namespace& unprefixed) const {
  const Namespace* found = &unprefixed;
  std::string_view local = name.qualified;
  if (const auto colon = std::ranges::find(local, ':'); colon != local.end()) {
    const Shadows* shadows = lookup(prefixes_, std::string_view(local.begin(), colon));
    local = {colon + 1, local.end()};
    if (shadows == nullptr || shadows->empty() || local.empty() || contains(local, ":"))
      return false;
    found = &shadows->back();
  }
  name.ns = found->ns;
  name.uri = found->uri;
  name.local = local;
  return true;
}

}  // namespace octavo::xml
