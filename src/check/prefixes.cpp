#include "check/prefixes.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "base/strings.hpp"
#include "check/catalogue/prefixes.hpp"
#include "check/grammar/datatypes.hpp"
#include "publication/vocabularies.hpp"
#include "syntax/prefixes.hpp"
#include "xml/name.hpp"

namespace octavo::checker {
namespace {

using PrefixHost = Prefixes::Host;

struct KnownVocabulary {
  PrefixHost host;
  std::string_view reserved_prefix;
  Vocabulary vocabulary;
  std::string_view url;
};

constexpr std::string_view structure_vocabulary_url = "http://www.idpf.org/epub/vocab/structure/#";

// EPUB 3.3 §D.1.3 and §D.1.5.
constexpr auto known_vocabularies = [] {
  using enum PrefixHost;
  using enum Vocabulary;
  return std::to_array<KnownVocabulary>({
      {package, "", unprefixed, vocabulary::meta},
      {package, "", unprefixed, "http://idpf.org/epub/vocab/package/link/#"},
      {package, "", unprefixed, "http://idpf.org/epub/vocab/package/item/#"},
      {package, "", unprefixed, "http://idpf.org/epub/vocab/package/itemref/#"},
      {package, "a11y", a11y, vocabulary::a11y},
      {package, "dcterms", dcterms, vocabulary::dcterms},
      {package, "marc", marc, vocabulary::marc},
      {package, "media", media, vocabulary::media},
      {package, "onix", onix, vocabulary::onix},
      {package, "rendition", rendition, vocabulary::rendition},
      {package, "schema", schema, vocabulary::schema},
      {package, "xsd", xsd, vocabulary::xsd},
      {package, "", scriptable_components, "http://idpf.org/epub/vocab/sc/#"},
      {content, "", unprefixed, structure_vocabulary_url},
      {content, "msv", msv, "http://www.idpf.org/epub/vocab/structure/magazine/#"},
      {content, "prism", prism,
       "http://www.prismstandard.org/specifications/3.0/PRISM_CV_Spec_3.0.htm#"},
      {overlay, "", unprefixed, structure_vocabulary_url},
  });
}();

const KnownVocabulary* find_vocabulary(PrefixHost host, std::string_view KnownVocabulary::* key,
                                       std::string_view value) {
  const auto found = std::ranges::find_if(known_vocabularies, [&](const auto& known) {
    return known.host == host && known.*key == value;
  });
  return found == known_vocabularies.end() ? nullptr : &*found;
}

const RuleWith<key::prefix>& rule_for_prefix_fault(PrefixFault::Kind kind) {
  using enum PrefixFault::Kind;
  switch (kind) {
    case outer_whitespace:
      return rule::prefix_outer_whitespace;
    case empty_prefix:
      return rule::prefix_empty;
    case missing_colon:
      return rule::prefix_without_colon;
    case missing_space:
      return rule::prefix_without_space;
    case missing_url:
      return rule::prefix_without_url;
    case odd_space_before_url:
      return rule::prefix_odd_space_before_url;
    case odd_space_after_url:
      break;
  }
  return rule::prefix_odd_space_after_url;
}

// Stricter than xsd:anyURI, which would escape these characters.
bool is_vocabulary_url(std::string_view url) {
  return grammar::is_xsd_uri(url) && url.find_first_of("\"<>\\^`{|}") == std::string_view::npos;
}

}  // namespace

void Prefixes::declare(std::string_view attribute, Span span, const Findings& findings) {
  const PrefixList list = parse_prefixes(attribute);
  for (const PrefixFault& fault : list.faults) {
    findings.add(rule_for_prefix_fault(fault.kind), span, fault.prefix);
  }
  for (const auto& [prefix, url] : list.mappings) {
    const KnownVocabulary* known = find_vocabulary(host_, &KnownVocabulary::url, url);
    if (!xml::is_ncname(prefix)) {
      findings.add(rule::prefix_not_a_name, span, prefix);
    } else if (!is_vocabulary_url(url)) {
      findings.add(rule::prefix_url_invalid, span, prefix, url);
    } else if (prefix == "_") {
      findings.add(rule::prefix_underscore, span);
    } else if (known != nullptr && known->vocabulary == Vocabulary::unprefixed) {
      findings.add(rule::prefix_for_default_vocabulary, span, prefix);
    } else if (url == vocabulary::dc) {
      findings.add(rule::prefix_for_dublin_core_elements, span, prefix);
    } else {
      const auto* reserved = find_vocabulary(host_, &KnownVocabulary::reserved_prefix, prefix);
      if (reserved != nullptr && reserved != known) {
        findings.add(rule::prefix_reserved_overridden, span, prefix, reserved->url);
      }
      check_currency(prefix, span, findings);
      declared_[std::string(prefix)] = known != nullptr ? known->vocabulary : Vocabulary::other;
    }
  }
}

std::optional<Term> Prefixes::resolve(std::string_view property, Span span,
                                      const Findings& findings) const {
  const std::optional<PropertyName> name = parse_property(property);
  if (!name) {
    findings.add(rule::property_malformed, span, property);
    return std::nullopt;
  }
  if (name->prefix.empty()) return Term{Vocabulary::unprefixed, name->reference};
  check_currency(name->prefix, span, findings);
  if (const Vocabulary* declared = lookup(declared_, name->prefix)) {
    return Term{*declared, name->reference};
  }
  if (const auto* known = find_vocabulary(host_, &KnownVocabulary::reserved_prefix, name->prefix)) {
    return Term{known->vocabulary, name->reference};
  }
  findings.add(rule::prefix_undeclared, span, name->prefix, property);
  return std::nullopt;
}

void Prefixes::check_currency(std::string_view prefix, Span span, const Findings& findings) const {
  if (spec_ == Spec::epub34 && is_one_of(prefix, {"xsd", "msv", "prism"}) &&
      find_vocabulary(host_, &KnownVocabulary::reserved_prefix, prefix) != nullptr) {
    findings.add(rule::prefix_deprecated, span, prefix);
  }
}

}  // namespace octavo::checker
