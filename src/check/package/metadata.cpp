#include "check/catalogue/metadata.hpp"

#include <algorithm>
#include <string>

#include "base/scanning.hpp"
#include "check/oddities/dates.hpp"
#include "check/package/rules.hpp"
#include "syntax/date.hpp"
#include "syntax/language_tag.hpp"

// Dublin Core, and the metadata that every package needs (EPUB 3.3 §5.5, OPF 2.0.1 §2.2).
namespace octavo::checker {
namespace {

constexpr std::string_view uuid_urn = "urn:uuid:";

/// Five groups of hexadecimal digits. As in EPUBCheck, a group may lack its leading zeros.
bool is_uuid_to_epubcheck(std::string_view text) {
  const auto groups = split(text, '-');
  return text.size() <= 36 && groups.size() == 5 && std::ranges::all_of(groups, is_hex_digits);
}

void check_uuid(const opf::Meta& identifier, const Findings& findings) {
  const bool is_urn = identifier.value.starts_with(uuid_urn);
  const bool has_scheme =
      equals_ignoring_case(identifier.element->value(xml::Ns::opf, "scheme"), "uuid");
  if ((is_urn || has_scheme) && !identifier.value.empty() &&
      !is_uuid_to_epubcheck(identifier.value.substr(is_urn ? uuid_urn.size() : 0))) {
    findings.add(rule::uuid_invalid, identifier.outer(), identifier.value);
  }
}

void check_language(std::string_view tag, Span span, const Findings& findings) {
  if (tag.empty() || is_language_tag(tag)) return;
  const std::string guess = replace_all(trim(tag), "_", "-");
  findings.add(rule::package_language_malformed, span, tag, is_language_tag(guess) ? guess : "");
}

void check_epub3_element(const xml::Element& element, const Findings& findings) {
  const std::string_view value = trim(element.text);
  if (element.name.local == "language") check_language(value, element.outer(), findings);
  if (element.name.local == "date" && !oddities::is_date_to_epubcheck(value)) {
    findings.add(rule::date_not_recommended, element.outer(), value);
  }
}

void check_epub2_element(const xml::Element& element, const Findings& findings) {
  const std::string_view name = element.name.local;
  const std::string_view value = trim(element.text);
  if (name == "date") {
    if (!oddities::is_date_to_epubcheck(value))
      findings.add(rule::date_invalid, element.outer(), value);
  } else if (value.empty() && is_one_of(name, {"title", "language"})) {
    findings.add(rule::required_metadata_empty, element.outer(), name);
  } else if (value.empty() && name != "identifier") {
    findings.add(rule::optional_metadata_empty, element.outer(), name);
  }
}

/// EPUBCheck judges opf:role in EPUB 3 too, where the attribute is not allowed at all.
void check_creator_role(const xml::Element& element, const Findings& findings) {
  const std::string_view role = element.attribute(xml::Ns::opf, "role").value_or("");
  if (element.name.local == "creator" && !role.empty() && !role.starts_with("oth.") &&
      !is_marc_relator(role)) {
    findings.add(rule::creator_role_unknown, element.span, role);
  }
}

void check_language_attributes(const xml::Element& element, const Findings& findings) {
  check_language(element.attribute(xml::Ns::xml, "lang").value_or(""), element.span, findings);
  if (element.is(xml::Ns::opf, "link")) {
    check_language(element.attribute("hreflang").value_or(""), element.span, findings);
  }
}

void check_modified_date(const opf::Metadata& metadata, const Findings& findings) {
  const auto dates = metadata.primary("dcterms:modified");
  if (dates.empty()) findings.add(rule::modified_date_missing, metadata.span);
  if (dates.size() > 1) findings.add(rule::metadata_repeated, metadata.span, "dcterms:modified");
  for (const opf::Meta& meta : metadata.entries) {
    if (meta.is_property("dcterms:modified") && !is_utc_timestamp(meta.value)) {
      findings.add(rule::modified_date_malformed, meta.span, meta.value);
    }
  }
}

}  // namespace

void check_dublin_core(const PackageDocument& document) {
  const opf::Package& package = document.package;
  const Findings& findings = document.findings;
  if (document.is_epub3()) check_language_attributes(*package.element, findings);
  for (const xml::Element* element : package.element->descendants()) {
    if (document.is_epub3()) check_language_attributes(*element, findings);
    if (element->name.ns != xml::Ns::dc || !element->end_tag.placed()) continue;
    document.is_epub3() ? check_epub3_element(*element, findings)
                        : check_epub2_element(*element, findings);
    check_creator_role(*element, findings);
  }
  const opf::Meta* identifier = package.unique_identifier();
  if (identifier != nullptr && identifier->element->end_tag.placed())
    check_uuid(*identifier, findings);
}

void check_required_metadata(const PackageDocument& document) {
  const opf::Package& package = document.package;
  if (!package.element->is(xml::Ns::opf, "package")) return;
  if (package.element->has("unique-identifier") && package.unique_identifier() == nullptr) {
    document.findings.add(rule::unique_identifier_names_no_identifier, package.span,
                          package.element->value("unique-identifier"));
  }
  if (package.metadata.element != nullptr) check_modified_date(package.metadata, document.findings);
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.kind == opf::Meta::Kind::legacy)
      document.note_outdated(PackageFeature::Kind::legacy_meta, "meta", meta.span);
    if (meta.is_property("source-of"))
      document.note_outdated(PackageFeature::Kind::property, meta.name, meta.span);
    if (meta.is_property("meta-auth")) document.findings.add(rule::meta_auth_deprecated, meta.span);
  }
}

void check_cover_meta(const RenditionContext& rendition) {
  const opf::Package& package = rendition.package;
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.kind != opf::Meta::Kind::legacy || meta.name != "cover" ||
        package.item_by_id(meta.value) != nullptr) {
      continue;
    }
    const opf::Item* by_path = package.item_by_path(resolve_href(package.path, meta.value).path);
    rendition.findings.add(rule::cover_meta_names_nothing, meta.span, meta.value,
                           by_path != nullptr ? by_path->id : "");
  }
}

}  // namespace octavo::checker
