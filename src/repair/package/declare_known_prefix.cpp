#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <string_view>

#include "check/catalogue/prefixes.hpp"
#include "publication/vocabularies.hpp"
#include "repair/mending.hpp"
#include "repair/package/prefix_list.hpp"
#include "syntax/prefixes.hpp"

namespace octavo::repair {
namespace {

constexpr auto well_known_prefixes = std::to_array<PrefixMapping>({
    {"access", "http://www.access-company.com/2012/layout#"},
    {"calibre", "https://calibre-ebook.com"},
    {"cc", "http://creativecommons.org/ns#"},
    {"ebpaj", "http://www.ebpaj.jp/"},
    {"epubsc", "http://idpf.org/epub/vocab/sc/#"},
    {"fixed-layout-jp", "http://www.digital-comic.jp/"},
    {"foaf", "http://xmlns.com/foaf/spec/"},
    {"ibooks", "http://vocabulary.itunes.apple.com/rdf/ibooks/vocabulary-extensions-1.0/"},
    {"owl", "http://www.w3.org/2002/07/owl#"},
    {"prism", "http://www.prismstandard.org/specifications/3.0/PRISM_CV_Spec_3.0.htm#"},
    {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
    {"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
    {"se", "https://standardebooks.org/vocab/1.0"},
    {"skos", "http://www.w3.org/2004/02/skos/core#"},
    {"tdm", "http://www.w3.org/ns/tdmrep#"},
    {"z3998", "http://www.daisy.org/z3998/2012/vocab/structure/#"},
});

std::string_view url_in(std::span<const PrefixMapping> mappings, std::string_view prefix) {
  const auto found = std::ranges::find(mappings, prefix, &PrefixMapping::prefix);
  return found != mappings.end() ? found->url : "";
}

/// Authors often take a namespace declaration for that of a prefix, and so tell what they mean.
std::string known_url_of(const Page& page, std::string_view prefix) {
  for (const std::string_view url :
       {url_in(well_known_prefixes, prefix), url_in(vocabulary::reserved, prefix)}) {
    if (!url.empty()) return std::string(url);
  }
  const auto& bindings = page.document().root().bindings;
  const auto bound = std::ranges::find(bindings, prefix, &xml::Binding::prefix);
  return bound != bindings.end() && bound->uri != vocabulary::dc ? std::string(bound->uri) : "";
}

void declare_known_prefixes(Mending& mending) { declare_prefixes(mending, false, known_url_of); }

Prospect sure_if_well_known(const Fault& fault) {
  return url_in(well_known_prefixes, fault[key::prefix]).empty() ? Prospect::possible
                                                                 : Prospect::certain;
}

}  // namespace

extern constexpr Repair declare_known_prefix{
    .name = "declare-known-prefix",
    .stage = Stage::properties,
    .summary =
        "Declares a prefix that has one well-known meaning, such as ibooks, calibre or z3998.",
    .bad = R"(<package> … <meta property="calibre:rating">)",
    .good =
        R"(<package prefix="calibre: https://calibre-ebook.com"> … <meta property="calibre:rating">)",
    .answers = {{rule::prefix_undeclared, sure_if_well_known}},
    .apply = declare_known_prefixes};

}  // namespace octavo::repair
