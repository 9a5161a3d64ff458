// The rules of the package document, applied where EPUBCheck leaves off.
#include <algorithm>
#include <cstdint>
#include <deque>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/musts.hpp"
#include "check/catalogue/references.hpp"
#include "check/content/hints.hpp"
#include "check/musts/musts.hpp"
#include "check/musts/overlooked.hpp"
#include "check/musts/parts.hpp"
#include "check/package/properties.hpp"
#include "check/package/rules.hpp"
#include "publication/prefix_map.hpp"
#include "publication/vocabularies.hpp"
#include "syntax/prefixes.hpp"

namespace octavo::checker {
namespace {

/// Spells each property in the one way that the rules know (EPUB 3.3 §D.1.4 and §8.2.2.4).
class UsualSpelling {
 public:
  explicit UsualSpelling(const xml::Tag& root)
      : prefixes_(root), declares_prefixes_(root.has("prefix")) {}

  /// For a list of properties, of which it drops repeats. The result lasts as long as this does.
  std::string_view of_list(std::string_view properties) {
    if (!declares_prefixes_ && !contains(properties, "rendition:page-spread-")) return properties;
    std::set<std::string> usual;
    for (const std::string_view word : words(properties)) usual.insert(of_word(word));
    const std::string joined = join(usual, " ");
    return joined == properties ? properties : kept_.emplace_back(joined);
  }

  [[nodiscard]] bool has_changed_any() const { return !kept_.empty(); }

 private:
  [[nodiscard]] std::string of_word(std::string_view word) const {
    if (!contains(word, ":")) return std::string(word);
    for (const auto& [prefix, url] : vocabulary::reserved) {
      const auto term = prefixes_.term_of(url, word);
      if (!term) continue;
      const bool is_alias =
          prefix == "rendition" && is_one_of(*term, {"page-spread-left", "page-spread-right"});
      return is_alias ? std::string(*term) : std::string(prefix).append(":").append(*term);
    }
    // A reserved prefix may have been given another meaning.
    const std::string_view prefix = word.substr(0, word.find(':'));
    const bool is_reserved =
        std::ranges::count(vocabulary::reserved, prefix, &PrefixMapping::prefix) > 0;
    return (is_reserved ? "other-" : "") + std::string(word);
  }

  opf::PrefixMap prefixes_;
  bool declares_prefixes_;
  std::deque<std::string> kept_;
};

PackageDocument as_document(const opf::Package& package, Spec spec, const Overlooked& overlooked) {
  return {package, spec, Prefixes(Prefixes::Host::package, spec), overlooked.findings()};
}

std::vector<Fault> errors_by_name_of(const opf::Package& package, Spec spec) {
  Overlooked overlooked;
  const PackageDocument document = as_document(package, spec, overlooked);
  check_required_metadata(document);
  check_rendering(document);
  check_overlay_metadata(document);
  return overlooked.take_errors();
}

void check_terms_of_shared_metadata(PackageDocument& document) {
  const opf::Package& package = document.package;
  document.prefixes.declare(package.element->value("prefix"), package.span, document.findings);
  for (const opf::Meta& meta : package.metadata.entries) {
    for (const std::string_view attribute : {"property", "scheme"})
      read_terms(document, PropertyAttribute::meta, meta.element->value(attribute), meta.span);
  }
}

}  // namespace

void check_through_aliases(const RenditionContext& rendition) {
  const opf::Package& written = rendition.package;
  UsualSpelling spelling(*written.element);
  opf::Package meant;
  static_cast<opf::Written&>(meant) = written;
  meant.metadata = written.metadata;
  meant.spine = written.spine;
  for (opf::Meta& meta : meant.metadata.entries) {
    if (meta.kind == opf::Meta::Kind::property) meta.name = spelling.of_list(meta.name);
  }
  for (opf::Itemref& itemref : meant.spine.items)
    itemref.properties = spelling.of_list(itemref.properties);
  if (!spelling.has_changed_any()) return;
  meant.document = written.document;
  meant.manifest = written.manifest;
  opf::reindex(meant);

  std::set<std::pair<std::string_view, std::uint32_t>> known;
  for (const Fault& fault : errors_by_name_of(written, rendition.options.spec))
    known.emplace(fault.rule->name, fault.span.begin);
  for (Fault& fault : errors_by_name_of(meant, rendition.options.spec)) {
    if (known.contains({fault.rule->name, fault.span.begin})) continue;
    rendition.findings.add(rule::overlooked_metadata_fault, fault.span,
                           Cause{fault.rule, std::move(fault.details)});
  }
  check_metadata_musts(meant, meant.metadata, rendition.findings);
}

void check_links_as_in_package(const opf::Package& package, const opf::Metadata& metadata,
                               const Findings& findings) {
  if (metadata.links.empty()) return;
  opf::Package stand_in;
  stand_in.path = package.path;
  stand_in.metadata.links = metadata.links;
  Overlooked overlooked;
  UrlChecker urls(overlooked.findings(), package.path);
  check_metadata_links(as_document(stand_in, Spec::epub33, overlooked), urls);
  overlooked.pass_on(
      rule::overlooked_metadata_fault, findings,
      {&rule::alternate_link_with_other_relationship, &rule::record_link_refines,
       &rule::voicing_refines_nothing, &rule::voicing_not_audio,
       &rule::local_link_without_media_type, &rule::link_relationship_needs_media_type});
}

// Multiple-Rendition Publications 1.1, "The metadata.xml file".
void check_shared_metadata_musts(const BookContext& book, const xml::Document& document) {
  const Findings findings = book.findings.in(container::metadata_xml_path);
  opf::Package stand_in;
  stand_in.document = document;
  stand_in.element = &document.root();
  stand_in.span = document.root().span;
  stand_in.metadata = opf::read_metadata(document.root(), "");  // Its URLs start from the root.

  Overlooked overlooked;
  PackageDocument shared = as_document(stand_in, book.options.spec, overlooked);
  const ElementsById ids = check_unique_ids(document, "id", Overlooked().findings());
  UrlChecker urls(overlooked.findings(), "");
  check_terms_of_shared_metadata(shared);
  check_dublin_core(shared);
  check_metadata_links(shared, urls);
  check_refinements(shared, ids);
  for (Fault& fault : overlooked.take_errors()) {
    if (fault.is(rule::refines_unknown_id)) continue;  // That has a rule of its own here.
    findings.add(rule::overlooked_metadata_fault, fault.span,
                 Cause{fault.rule, std::move(fault.details)});
  }
  check_metadata_musts(stand_in, stand_in.metadata, findings);

  Hints hints(book.container);
  for (const opf::Link& link : stand_in.metadata.links) {
    const std::string& path = link.target.path;
    if (link.target.is_local() && !path.empty() && book.container.find(path) == nullptr)
      findings.add(rule::overlooked_missing_file, link.span, path, hints.for_file(path));
  }
}

}  // namespace octavo::checker
