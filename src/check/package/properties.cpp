#include "check/package/properties.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "base/spelling.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/prefixes.hpp"
#include "publication/media_types.hpp"

// The vocabularies of the package document (EPUB 3.3 appendix D, and its extensions).
namespace octavo::checker {
namespace {

struct DefinedTerms {
  PropertyAttribute attribute;
  Vocabulary vocabulary;
  std::string_view terms;
  Spec since = Spec::epub33;
};

constexpr auto defined_terms = [] {
  using enum PropertyAttribute;
  using enum Vocabulary;
  return std::to_array<DefinedTerms>({
      {meta, unprefixed,
       "alternate-script authority belongs-to-collection collection-type display-seq file-as "
       "group-position identifier-type meta-auth pageBreakSource role source-of term title-type "
       "dictionary-type source-language target-language"},
      {meta, a11y, "certifiedBy certifierCredential exemption"},
      {meta, a11y, "contactEmail", Spec::epub34},
      {meta, media, "active-class duration narrator playback-active-class"},
      {meta, rendition, "flow layout orientation spread viewport"},
      {meta, scriptable_components,
       "network-access-required required-params storage-required version"},
      {link_rel, unprefixed,
       "acquire alternate record voicing marc21xml-record mods-record onix-record xml-signature "
       "xmp-record"},
      {link_rel, a11y, "certifierCredential certifierReport"},
      {link, unprefixed, "onix"},
      {item, unprefixed,
       "cover-image mathml nav remote-resources scripted svg switch data-nav dictionary glossary "
       "index search-key-map"},
      {itemref, unprefixed, "page-spread-left page-spread-right"},
      {itemref, rendition,
       "align-x-center flow-auto flow-paginated flow-scrolled-continuous flow-scrolled-doc "
       "layout-pre-paginated layout-reflowable orientation-auto orientation-landscape "
       "orientation-portrait page-spread-center page-spread-left page-spread-right spread-auto "
       "spread-both spread-landscape spread-none spread-portrait"},
  });
}();

/// Whether all its terms are known. Any term of another vocabulary passes.
bool is_closed(Vocabulary vocabulary) {
  return std::ranges::count(defined_terms, vocabulary, &DefinedTerms::vocabulary) > 0;
}

bool is_defined_term(const PackageDocument& document, PropertyAttribute attribute, Term term) {
  return !is_closed(term.vocabulary) ||
         std::ranges::any_of(defined_terms, [&](const DefinedTerms& row) {
           return row.attribute == attribute && row.vocabulary == term.vocabulary &&
                  row.since <= document.spec && has_word(row.terms, term.name);
         });
}

std::string guess_term(PropertyAttribute attribute, Term term) {
  for (const DefinedTerms& row : defined_terms) {
    if (row.attribute != attribute || row.vocabulary != term.vocabulary) continue;
    const auto guess = probably_meant(term.name, words(row.terms));
    if (guess && guess != term.name) return std::string(*guess);
  }
  return {};
}

bool property_fits_type(std::string_view property, std::string_view type) {
  using namespace media_type;
  if (property == "cover-image") return is_image(type);
  if (property == "remote-resources") return is_one_of(type, {xhtml, svg, css, smil});
  if (property == "glossary") return is_one_of(type, {xhtml, search_key_map});
  if (is_one_of(property, {"dictionary", "search-key-map"})) return type == search_key_map;
  if (is_one_of(property, {"mathml", "scripted", "switch"})) return is_one_of(type, {xhtml, svg});
  return type == xhtml;
}

void check_item_properties(const PackageDocument& document, const xml::Element& item) {
  const std::string_view type = item.value("media-type");
  for (const Term term :
       read_terms(document, PropertyAttribute::item, item.value("properties"), item.span)) {
    if (term.vocabulary == Vocabulary::unprefixed && !property_fits_type(term.name, type)) {
      document.findings.add(rule::item_property_for_other_type, item.span, term.name, type);
    }
  }
}

void check_itemref_properties(const PackageDocument& document, const xml::Element& itemref) {
  const Span span = itemref.span;
  for (const Term term :
       read_terms(document, PropertyAttribute::itemref, itemref.value("properties"), span)) {
    if (term.vocabulary != Vocabulary::rendition) continue;
    const std::string name = "rendition:" + std::string(term.name);
    if (term.name == "spread-portrait" ||
        (term.name == "align-x-center" && document.spec == Spec::epub34)) {
      document.findings.add(rule::rendering_property_deprecated, span, name);
    } else if (is_one_of(term.name.substr(0, term.name.find('-')),
                         {"flow", "orientation", "spread"})) {
      document.note_outdated(PackageFeature::Kind::property, name, span);
    }
  }
}

void check_meta_properties(const PackageDocument& document, const xml::Element& meta) {
  for (const std::string_view attribute : {"property", "scheme"}) {
    const std::string_view value = meta.value(attribute);
    if (std::ranges::any_of(value, is_space)) {
      document.findings.add(rule::property_list_not_allowed, meta.span, attribute, value);
    } else {
      read_terms(document, PropertyAttribute::meta, value, meta.span);
    }
  }
}

}  // namespace

std::vector<Term> read_terms(const PackageDocument& document, PropertyAttribute attribute,
                             std::string_view value, Span span) {
  std::vector<std::string_view> distinct = words(value);
  std::ranges::sort(distinct);
  distinct.erase(std::ranges::unique(distinct).begin(), distinct.end());
  const bool in_metadata =
      attribute != PropertyAttribute::item && attribute != PropertyAttribute::itemref;

  std::vector<Term> terms;
  for (const std::string_view word : distinct) {
    const std::optional<Term> term = document.prefixes.resolve(word, span, document.findings);
    if (!term) continue;
    if (term->vocabulary == Vocabulary::a11y && !in_metadata) {
      document.findings.add(rule::prefix_undeclared, span, "a11y", word);
    } else if (!is_defined_term(document, attribute, *term)) {
      document.findings.add(rule::package_property_undefined, span, word,
                            guess_term(attribute, *term));
    } else {
      terms.push_back(*term);
    }
  }
  return terms;
}

void check_properties(const PackageDocument& document) {
  for (const xml::Element* element : document.package.element->descendants()) {
    if (element->is(xml::Ns::opf, "item")) check_item_properties(document, *element);
    if (element->is(xml::Ns::opf, "itemref")) check_itemref_properties(document, *element);
    if (element->is(xml::Ns::opf, "meta")) check_meta_properties(document, *element);
  }
}

}  // namespace octavo::checker
