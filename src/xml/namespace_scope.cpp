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

std::optional<Name> NamespaceScope::element_name(std::string_view qualified) const {
  return resolve(qualified, default_.back());
}

std::optional<Name> NamespaceScope::attribute_name(std::string_view qualified) const {
  return resolve(qualified, {});
}

std::optional<Name> NamespaceScope::resolve(std::string_view qualified,
                                            Namespace unprefixed) const {
  const auto* const colon = std::find(qualified.begin(), qualified.end(), ':');
  if (colon == qualified.end()) return Name{unprefixed.ns, unprefixed.uri, qualified, qualified};

  const std::string_view local(colon + 1, qualified.end());
  const Shadows* shadows = lookup(prefixes_, std::string_view(qualified.begin(), colon));
  if (shadows == nullptr || shadows->empty() || local.empty() || contains(local, ":")) {
    return std::nullopt;
  }
  return Name{shadows->back().ns, shadows->back().uri, qualified, local};
}

}  // namespace octavo::xml
