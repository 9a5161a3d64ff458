#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// What an attribute of a rootfile takes.
struct RenditionValue {
  std::string_view attribute;
};
std::string words_for(const RenditionValue& value);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::RenditionValue> rendition_value{"rendition_value"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::attribute, key::choices> unknown_rendition_attribute{
    "unknown-rendition-attribute",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, selection attributes",
    "{} is no attribute of a rootfile; in its namespace it could be {}",
    "Correct the name of the attribute, or remove it."};

inline constexpr RuleWith<key::attribute, key::value, key::rendition_value>
    invalid_rendition_attribute{
        "invalid-rendition-attribute",
        "RSC-005",
        Severity::error,
        "Multiple-Rendition 1.1, selection attributes",
        "{} is \"{}\", but has to be {}",
        "Correct the value. A reading system cannot select the rendition by it as it is."};

inline constexpr RuleWith<key::path> rendition_without_attributes{
    "rendition-without-attributes",
    "RSC-017",
    Severity::warning,
    "Multiple-Rendition 1.1, rendition selection",
    "nothing says when to prefer the rendition {} to the default",
    "Give its rootfile rendition:language, rendition:layout, rendition:media or "
    "rendition:accessMode."};

inline constexpr RuleWith<key::count> several_mapping_documents{
    "several-mapping-documents",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, container identification",
    "there are {} links to a mapping document, and there may be only one",
    "Put all the entries into one mapping document, and link to that."};

inline constexpr RuleWith<key::media_type> mapping_link_not_xhtml{
    "mapping-link-not-xhtml",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, container identification",
    "the link to the mapping document has the media type \"{}\"",
    "Give it media-type=\"application/xhtml+xml\"."};

inline constexpr Rule renditions_without_metadata_xml{
    "renditions-without-metadata-xml",
    "RSC-019",
    Severity::warning,
    "Multiple-Rendition 1.1, publication metadata",
    "the book has several renditions, but no META-INF/metadata.xml",
    "Add that file, with the identifier and the dcterms:modified of the publication as a whole."};

inline constexpr RuleWith<key::id> shared_identifier_not_found{
    "shared-identifier-not-found",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, publication metadata",
    "unique-identifier is \"{}\", which is the id of no dc:identifier",
    "Give that id to the dc:identifier of the publication."};

inline constexpr RuleWith<key::count> shared_modified_not_once{
    "shared-modified-not-once",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, publication metadata",
    "the publication has {} dcterms:modified dates, and needs exactly one",
    "Keep one meta element with property=\"dcterms:modified\" and no refines attribute."};

inline constexpr RuleWith<key::value> shared_modified_malformed{
    "shared-modified-malformed",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, publication metadata",
    "the dcterms:modified date \"{}\" is not like 2024-05-17T09:30:00Z",
    "Write the date and the time in UTC, to the second."};

inline constexpr RuleWith<key::url> shared_refinement_without_target{
    "shared-refinement-without-target",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, publication metadata",
    "refines is \"{}\", but no element of metadata.xml has that id",
    "Give the id to the element that is meant, or remove the refinement."};

inline constexpr RuleWith<key::id> shared_metadata_duplicate_id{
    "shared-metadata-duplicate-id",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, publication metadata",
    "more than one element of metadata.xml has the id \"{}\"",
    "Make the ids differ, and correct what refers to them."};

inline constexpr Rule shared_metadata_without_edupub_type{
    "shared-metadata-without-edupub-type",
    "RSC-005",
    Severity::error,
    "EPUB for Education, identification",
    "metadata.xml does not say that the publication is for education",
    "Add <dc:type>edupub</dc:type> here, as well as to each package document."};

inline constexpr Rule mapping_without_version{
    "mapping-without-version",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, mapping document",
    "the mapping document does not state its version as 1.0; Multiple-Rendition 1.0 allows that, "
    "but 1.1 and EPUBCheck do not",
    "Add <meta name=\"epub.multiple.renditions.version\" content=\"1.0\"/> to its head."};

inline constexpr RuleWith<key::count> resource_map_not_once{
    "resource-map-not-once",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, mapping document",
    "the mapping document has {} resource maps, and needs exactly one",
    "Put all the lists into one nav element with epub:type=\"resource-map\"."};

inline constexpr Rule untyped_mapping_nav{
    "untyped-mapping-nav",
    "RSC-005",
    Severity::error,
    "Multiple-Rendition 1.1, mapping document",
    "a nav element of the mapping document does not say what it is",
    "Give each nav element an epub:type."};

inline constexpr RuleWith<key::reason> malformed_cfi{
    "malformed-cfi",
    "OCT-050",
    Severity::warning,
    "EPUB CFI 1.1, syntax",
    "{}",
    "Correct the CFI. `octavo cfi create` makes one from a path and an id.",
    true};

inline constexpr RuleWith<key::fragment, key::reason> cfi_leads_nowhere{
    "cfi-leads-nowhere",
    "OCT-051",
    Severity::warning,
    "EPUB CFI 1.1, path resolution",
    "{} leads nowhere: {}",
    "The book has probably changed since the CFI was made. Make it anew with `octavo cfi create`.",
    true};

inline constexpr RuleWith<key::count, key::path> mapping_list_incomplete{
    "mapping-list-incomplete",
    "OCT-052",
    Severity::warning,
    "Multiple-Rendition 1.1, rendition mappings",
    "this list has {} items for the rendition {}",
    "Give each list exactly one item for each rendition.",
    true};

inline constexpr RuleWith<key::url> mapping_link_without_rendition{
    "mapping-link-without-rendition",
    "OCT-053",
    Severity::warning,
    "Multiple-Rendition 1.1, rendition mappings",
    "the link to \"{}\" names none of the renditions",
    "Link to a package document with a CFI, or name the package document in epub:rendition.",
    true};

inline constexpr RuleWith<key::url, key::reason> mapping_link_leads_nowhere{
    "mapping-link-leads-nowhere",
    "OCT-054",
    Severity::warning,
    "Multiple-Rendition 1.1, rendition mappings",
    "the link to \"{}\" leads nowhere: {}",
    "Correct the link, or remove its list.",
    true};

inline constexpr RuleWith<key::path, key::other_path> mapping_link_not_linear{
    "mapping-link-not-linear",
    "OCT-055",
    Severity::warning,
    "Multiple-Rendition 1.1, rendition mappings",
    "{} is no linear item of the spine of {}",
    "Link to a document in the reading order of that rendition.",
    true};

inline constexpr RuleWith<key::path> mapping_document_in_manifest{
    "mapping-document-in-manifest",
    "OCT-056",
    Severity::warning,
    "Multiple-Rendition 1.1, rendition mapping",
    "the manifest lists the mapping document {}",
    "Remove the item: the mapping belongs to no rendition, and only container.xml links to it.",
    true};

inline constexpr RuleWith<key::path> mapping_document_missing{
    "mapping-document-missing",
    "OCT-057",
    Severity::warning,
    "Multiple-Rendition 1.1, container identification",
    "the mapping document {} is not in the book",
    "Add the file, or correct the href, which starts at the root of the container.",
    true};

inline constexpr RuleWith<key::value, key::path, key::other_value> rendition_layout_contradicted{
    "rendition-layout-contradicted",
    "OCT-058",
    Severity::warning,
    "Multiple-Rendition 1.1, selection attributes",
    "rendition:layout is \"{}\", but the layout of {} is {}",
    "Make the attribute agree with the rendition:layout of the package document.",
    true};

inline constexpr RuleWith<key::path, key::reason> rendition_never_selected{
    "rendition-never-selected",
    "OCT-059",
    Severity::warning,
    "Multiple-Rendition 1.1, processing model",
    "the rendition {} can never be selected: {}",
    "Give it a condition that can hold and that no later rootfile has, or move it after that one."};

}  // namespace octavo::rule
