#include <algorithm>
#include <array>
#include <map>
#include <string>
#include <unordered_map>
#include <utility>

#include "check/catalogue/metadata.hpp"
#include "check/grammar/datatypes.hpp"
#include "check/package/rules.hpp"

// The refines attribute (EPUB 3.3 §5.3.6), and the properties that depend on it (§D.3).
namespace octavo::checker {
namespace {

struct Refinement {
  enum Times { once, repeatedly };

  std::string_view property;
  std::string_view subjects;  ///< What it has to refine; empty for anything, or nothing.
  Times times;
};

constexpr auto known_refinements = std::to_array<Refinement>({
    {"authority", "dc:subject", Refinement::repeatedly},
    {"belongs-to-collection", "belongs-to-collection", Refinement::repeatedly},
    {"collection-type", "belongs-to-collection", Refinement::once},
    {"display-seq", "", Refinement::once},
    {"file-as", "", Refinement::once},
    {"group-position", "", Refinement::once},
    {"identifier-type", "dc:identifier dc:source", Refinement::once},
    {"role", "dc:creator dc:contributor dc:publisher", Refinement::repeatedly},
    {"source-of", "dc:source", Refinement::once},
    {"term", "dc:subject", Refinement::repeatedly},
    {"title-type", "dc:title", Refinement::once},
});

/// How often each property refines each subject, by the value of the refines attribute.
using RefinementCounts = std::map<std::pair<std::string_view, std::string_view>, int>;

const xml::Element* refined_element(const xml::Element& element, const ElementsById& ids) {
  const std::string_view refines = element.value("refines");
  const auto* found = refines.starts_with('#') ? lookup(ids, refines.substr(1)) : nullptr;
  return found == nullptr ? nullptr : *found;
}

bool is_subject_of(const Refinement& refinement, const xml::Element* subject) {
  if (subject == nullptr) return false;
  return has_word(refinement.subjects, subject->name.ns == xml::Ns::dc
                                           ? "dc:" + std::string(subject->name.local)
                                           : std::string(subject->value("property")));
}

void check_refining_property(const opf::Meta& meta, const ElementsById& ids,
                             RefinementCounts& counts, const Findings& findings) {
  const auto known = std::ranges::find(known_refinements, meta.name, &Refinement::property);
  if (meta.kind != opf::Meta::Kind::property || known == known_refinements.end()) return;
  const bool stands_alone = meta.name == "belongs-to-collection" && !meta.element->has("refines");
  if (!known->subjects.empty() && !stands_alone &&
      !is_subject_of(*known, refined_element(*meta.element, ids))) {
    findings.add(rule::refinement_of_wrong_subject, meta.span, meta.name, known->subjects);
  }
  if (++counts[{meta.name, meta.refines}] > 1 && known->times == Refinement::once) {
    findings.add(rule::refinement_repeated, meta.span, meta.name, meta.refines);
  }
  if (meta.name == "source-of" && meta.value != "pagination") {
    findings.add(rule::metadata_value_unknown, meta.span, meta.name, meta.value, "pagination");
  }
}

void check_refining_properties(const opf::Metadata& metadata, const ElementsById& ids,
                               const Findings& findings) {
  RefinementCounts counts;
  for (const opf::Meta& meta : metadata.entries)
    check_refining_property(meta, ids, counts, findings);

  for (const opf::Meta* subject : metadata.dc("subject")) {
    const std::string fragment = '#' + std::string(subject->id);
    const auto count = [&](std::string_view property) {
      const int* found = lookup(counts, RefinementCounts::key_type(property, fragment));
      return found == nullptr ? 0 : *found;
    };
    if (count("authority") != count("term") || count("term") > 1) {
      findings.add(rule::subject_code_unpaired, subject->span, count("authority"), count("term"));
    }
  }
}

void check_refines_url(const PackageDocument& document, const xml::Element& element,
                       const ElementsById& ids) {
  const std::string_view refines = element.value("refines");
  const Href target = resolve_href(document.package.path, refines);
  if (!grammar::is_xsd_uri(refines)) {
    document.findings.add(rule::refines_not_a_url, element.span, refines);
  } else if (!target.is_local()) {
    document.findings.add(rule::refines_absolute, element.span, refines);
  } else if (refines.starts_with('#')) {
    if (refines.size() > 1 && refined_element(element, ids) == nullptr) {
      document.findings.add(rule::refines_unknown_id, element.span, refines.substr(1));
    }
  } else if (const opf::Item* item = document.package.item_by_path(target.path);
             item != nullptr && !target.fragment) {
    document.findings.add(rule::refines_item_by_path, element.span, refines, item->id);
  }
}

void check_refines_cycles(const xml::Element& metadata, const ElementsById& ids,
                          const Findings& findings) {
  std::unordered_map<const xml::Element*, const xml::Element*> reached_from;
  for (const xml::Element& first : metadata.children) {
    for (const xml::Element* at = &first; at != nullptr; at = refined_element(*at, ids)) {
      const auto [origin, is_new] = reached_from.emplace(at, &first);
      if (is_new) continue;
      if (origin->second != &first) break;
      const Span rest{std::min(at->span.begin, metadata.end_tag.begin), metadata.end_tag.end};
      return findings.add(rule::refines_cycle, rest, at->value("id"));
    }
  }
}

void check_refines_in_collection(const opf::Collection& collection, const ElementsById& ids,
                                 const Findings& findings) {
  const Span inside = collection.element->inner();
  for (const xml::Element& element : collection.metadata.element->children) {
    if (!element.has("refines")) continue;
    const xml::Element* subject = refined_element(element, ids);
    if (subject == nullptr || subject->span.begin < inside.begin ||
        subject->span.end > inside.end) {
      findings.add(rule::refines_outside_collection, element.span, element.value("refines"));
    }
  }
}

}  // namespace

void check_refinements(const PackageDocument& document, const ElementsById& ids) {
  const opf::Metadata& metadata = document.package.metadata;
  if (metadata.element != nullptr) {
    for (const xml::Element& element : metadata.element->children) {
      if (element.has("refines")) check_refines_url(document, element, ids);
    }
    check_refines_cycles(*metadata.element, ids, document.findings);
    check_refining_properties(metadata, ids, document.findings);
  }
  for (const opf::Collection* collection : all_collections(document.package)) {
    if (collection->metadata.element == nullptr) continue;
    check_refines_in_collection(*collection, ids, document.findings);
    check_refining_properties(collection->metadata, ids, document.findings);
  }
}

}  // namespace octavo::checker
