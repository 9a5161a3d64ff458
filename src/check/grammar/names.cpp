#include "check/grammar/names.hpp"

#include <utility>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/grammar/scanner.hpp"

namespace octavo::checker::grammar {
namespace {

using xml::Ns;

constexpr std::pair<std::string_view, Ns> table_prefixes[] = {
    {"none", Ns::none},
    {"other", Ns::other},
    {"xml", Ns::xml},
    {"xhtml", Ns::xhtml},
    {"epub", Ns::epub},
    {"svg", Ns::svg},
    {"mathml", Ns::mathml},
    {"xlink", Ns::xlink},
    {"ssml", Ns::ssml},
    {"events", Ns::events},
    {"opf", Ns::opf},
    {"oeb", Ns::oeb},
    {"dc", Ns::dc},
    {"ncx", Ns::ncx},
    {"dtbook", Ns::dtbook},
    {"smil", Ns::smil},
    {"container", Ns::container},
    {"metadata", Ns::metadata},
    {"rendition", Ns::rendition},
    {"xmlenc", Ns::xmlenc},
    {"xmldsig", Ns::xmldsig},
    {"compression", Ns::compression},
};

Ns namespace_called(std::string_view name) {
  for (const auto& [prefix, ns] : table_prefixes) {
    if (prefix == name) return ns;
  }
  bad_table("unknown prefix", name);
}

std::uint64_t bit_of(Ns ns) { return std::uint64_t{1} << static_cast<unsigned>(ns); }

}  // namespace

TableName TableName::parse(std::string_view text, Ns unprefixed) {
  const auto colon = text.find(':');
  if (colon == std::string_view::npos) return {unprefixed, text};
  return {namespace_called(text.substr(0, colon)), text.substr(colon + 1)};
}

std::string TableName::spelled(Ns unprefixed) const {
  for (const auto& [prefix, candidate] : table_prefixes) {
    if (candidate == ns && ns != unprefixed && ns != Ns::none)
      return fmt::format("{}:{}", prefix, local);
  }
  return std::string(local);
}

Wildcard::Wildcard(std::string_view text, Ns unprefixed) {
  const auto parts = split(text, '!');
  if (parts.front() == "*") {
    for (std::size_t i = 1; i < parts.size(); ++i)
      namespaces_ &= ~bit_of(namespace_called(parts[i]));
    return;
  }
  const auto name = TableName::parse(text, unprefixed);
  const auto pieces = split(name.local, '*');
  namespaces_ = bit_of(name.ns);
  start_ = pieces.front();
  if (pieces.size() > 2) middle_ = pieces[1];
}

bool Wildcard::matches(const xml::Name& name) const {
  return (namespaces_ & bit_of(name.ns)) != 0 && name.local.starts_with(start_) &&
         contains(name.local, middle_);
}

}  // namespace octavo::checker::grammar
