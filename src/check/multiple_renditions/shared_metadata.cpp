#include <algorithm>
#include <unordered_map>
#include <vector>

#include "check/catalogue/renditions.hpp"
#include "check/multiple_renditions/parts.hpp"
#include "check/musts/musts.hpp"
#include "syntax/date.hpp"

// META-INF/metadata.xml (Multiple-Rendition Publications 1.1, "Publication metadata").
namespace octavo::checker {
namespace {

constexpr grammar::Element shared_metadata_elements[] = {
    {"metadata", "+unique-identifier version=3.0 prefix %localized",
     "dc:identifier+ & dc:date? & (dc:title | dc:language | dc:type | dc:format | dc:contributor"
     " | dc:coverage | dc:creator | dc:description | dc:publisher | dc:relation | dc:rights"
     " | dc:source | dc:subject | meta | link)*"},
    {"meta", "+property=<nmtoken> refines=<uri> scheme=<nmtoken> %localized", "=<nonblank>"},
    {"link", "+href=<uri> +rel=(<nmtoken>)+ id=<ncname> refines=<uri> media-type", ""},
    {"dc:identifier dc:language dc:date dc:type dc:format", "id=<ncname>", "=<nonblank>"},
    {"dc:title dc:contributor dc:coverage dc:creator dc:description dc:publisher dc:relation"
     " dc:rights dc:source dc:subject",
     "%localized", "=<nonblank>"},
};

constexpr grammar::Group shared_metadata_groups[] = {
    {"localized", "id=<ncname> dir=ltr|rtl|auto xml:lang=<language>|''"},
};

void check_shared_identifier(const opf::Metadata& metadata, const Findings& findings) {
  const std::optional<std::string_view> id = metadata.element->attribute("unique-identifier");
  const auto is_named = [&](const opf::Meta* identifier) { return identifier->id == trim(*id); };
  if (id && std::ranges::none_of(metadata.dc("identifier"), is_named)) {
    findings.add(rule::shared_identifier_not_found, metadata.span, *id);
  }
}

void check_shared_dates(const opf::Metadata& metadata, const Findings& findings) {
  const std::size_t count = metadata.primary("dcterms:modified").size();
  if (count != 1) findings.add(rule::shared_modified_not_once, metadata.span, count);
  for (const opf::Meta& entry : metadata.entries) {
    if (entry.is_property("dcterms:modified") && !is_utc_timestamp(entry.value)) {
      findings.add(rule::shared_modified_malformed, entry.span, entry.value);
    }
  }
}

void check_shared_ids(const xml::Element& root, const Findings& findings) {
  std::vector<const xml::Element*> elements = root.descendants();
  elements.push_back(&root);
  std::unordered_map<std::string_view, int> uses;
  for (const xml::Element* element : elements) ++uses[element->value("id")];
  for (const xml::Element* element : elements) {
    const std::string_view id = element->value("id");
    if (!id.empty() && uses[id] > 1)
      findings.add(rule::shared_metadata_duplicate_id, element->span, id);
    const std::string_view refines = element->value("refines");
    if (refines.starts_with('#') && !uses.contains(refines.substr(1))) {
      findings.add(rule::shared_refinement_without_target, element->span, refines);
    }
  }
}

bool has_edupub_type(const opf::Metadata& metadata) {
  return std::ranges::count(metadata.dc("type"), "edupub", &opf::Meta::value) > 0;
}

}  // namespace

void check_shared_metadata(const BookContext& book, std::span<const opf::Package> packages) {
  static const grammar::Grammar grammar(
      "metadata", {{xml::Ns::metadata, shared_metadata_elements, shared_metadata_groups}});
  const xml::Document document = check_shared_file(book, container::metadata_xml_path, &grammar);
  if (document.error() || !document.root().is(xml::Ns::metadata, "metadata")) return;

  const Findings findings = book.findings.in(container::metadata_xml_path);
  const opf::Metadata metadata = opf::read_metadata(document.root(), container::metadata_xml_path);
  check_shared_identifier(metadata, findings);
  check_shared_dates(metadata, findings);
  check_shared_ids(document.root(), findings);
  check_shared_metadata_musts(book, document);
  const bool is_edupub = book.options.profile == Profile::edupub ||
                         std::ranges::any_of(packages, has_edupub_type, &opf::Package::metadata);
  if (is_edupub && !has_edupub_type(metadata))
    findings.add(rule::shared_metadata_without_edupub_type, metadata.span);
}

}  // namespace octavo::checker
