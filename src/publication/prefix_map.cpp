#include "publication/prefix_map.hpp"

#include "base/scanning.hpp"
#include "publication/vocabularies.hpp"
#include "syntax/prefixes.hpp"

namespace octavo::opf {
namespace {

/// Without the parts that people get wrong.
std::string_view gist_of_url(std::string_view url) {
  for (const std::string_view start : {"https://", "http://", "www."}) drop_prefix(url, start);
  return url.substr(0, url.find_last_not_of("/#") + 1);
}

std::string_view vocabulary_meant_by(std::string_view url) {
  for (const PrefixMapping& known : vocabulary::reserved) {
    if (gist_of_url(url) == gist_of_url(known.url)) return known.url;
  }
  return gist_of_url(url) == gist_of_url(vocabulary::calibre) ? vocabulary::calibre : url;
}

}  // namespace

PrefixMap::PrefixMap(const xml::Tag& root, Slips slips) {
  // The first of a prefix counts, so one that is declared overrides a reserved one.
  for (const auto& [prefix, url] : parse_prefixes(root.value("prefix")).mappings) {
    urls_.emplace(prefix, slips == Slips::forgiven ? vocabulary_meant_by(url) : url);
  }
  for (const auto& [prefix, url] : vocabulary::reserved) urls_.emplace(prefix, url);
}

std::string PrefixMap::expand(std::string_view property,
                              std::string_view default_vocabulary) const {
  const auto name = parse_property(property);
  if (!name) return std::string(property);
  const auto* url = name->prefix.empty() ? &default_vocabulary : lookup(urls_, name->prefix);
  return url == nullptr ? std::string(property) : std::string(*url).append(name->reference);
}

std::optional<std::string_view> PrefixMap::term_of(std::string_view vocabulary,
                                                   std::string_view property) const {
  const auto name = parse_property(property);
  const std::string_view* url = name ? lookup(urls_, name->prefix) : nullptr;
  if (url == nullptr || *url != vocabulary) return std::nullopt;
  return name->reference;
}

}  // namespace octavo::opf
