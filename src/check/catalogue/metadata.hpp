#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// The attributes that take the place of a deprecated relationship. Empty if none do.
struct LinkSuccessor {
  std::string_view attributes;
};
std::string words_for(const LinkSuccessor& successor);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::LinkSuccessor> link_successor{"link_successor"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::id> unique_identifier_names_no_identifier{
    "unique-identifier-names-no-identifier",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.4",
    R"(unique-identifier is "{}", which is not the id of a dc:identifier)",
    "Make the attribute match the id of the dc:identifier that identifies the book."};

inline constexpr RuleWith<key::value> uuid_invalid{
    "uuid-invalid",
    "OPF-085",
    Severity::warning,
    "EPUB 3.3 §5.5.3.1",
    R"(the identifier "{}" is marked as a UUID, but is none)",
    "Use a real UUID, such as `uuidgen` makes, or drop the mark."};

inline constexpr RuleWith<key::value, key::suggestion> package_language_malformed{
    "package-language-malformed",
    "OPF-092",
    Severity::error,
    "EPUB 3.3 §5.3.7",
    R"("{}" is not a well-formed language tag{})",
    "Use a BCP 47 tag, such as en, pt-BR or zh-Hant."};

inline constexpr RuleWith<key::value> date_not_recommended{
    "date-not-recommended",
    "OPF-053",
    Severity::warning,
    "EPUB 3.3 §5.5.3.2",
    R"(the date "{}" is not in the recommended form)",
    "Write it as 2024, 2024-05, 2024-05-17 or 2024-05-17T09:30:00Z."};

inline constexpr RuleWith<key::value> date_invalid{
    "date-invalid",
    "OPF-054",
    Severity::error,
    "OPF 2.0.1 §2.2.7",
    R"("{}" is not a date in the form that EPUB 2 asks for)",
    "Write it as 2024, 2024-05, 2024-05-17 or 2024-05-17T09:30:00Z."};

inline constexpr RuleWith<key::element> required_metadata_empty{
    "required-metadata-empty", "OPF-055",        Severity::warning,
    "OPF 2.0.1 §2.2",          "dc:{} is empty", "Fill it in: libraries and shops rely on it."};

inline constexpr RuleWith<key::element> optional_metadata_empty{
    "optional-metadata-empty", "OPF-072",        Severity::usage,
    "OPF 2.0.1 §2.2",          "dc:{} is empty", "Fill it in, or remove it."};

inline constexpr RuleWith<key::role> creator_role_unknown{
    "creator-role-unknown",
    "OPF-052",
    Severity::error,
    "OPF 2.0.1 §2.2.6",
    R"(the role "{}" is not a MARC relator code)",
    R"(Use a code such as aut, edt, ill or trl, or one of your own that starts with "oth.".)"};

inline constexpr Rule modified_date_missing{
    "modified-date-missing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.5.5",
    "the metadata has no dcterms:modified date",
    "Add <meta property=\"dcterms:modified\"> with the time of the last change, such as "
    "2024-05-17T09:30:00Z."};

inline constexpr RuleWith<key::value> modified_date_malformed{
    "modified-date-malformed",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.5.5",
    R"(the dcterms:modified date "{}" is not in the form CCYY-MM-DDThh:mm:ssZ)",
    "Give the time in UTC, to the second, such as 2024-05-17T09:30:00Z."};

inline constexpr RuleWith<key::property> metadata_repeated{
    "metadata-repeated",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.5.4",
    "the property {} is given more than once",
    "Keep one of the meta elements."};

inline constexpr RuleWith<key::property, key::value, key::choices> metadata_value_unknown{
    "metadata-value-unknown",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.5.4",
    R"({} cannot be "{}"; it takes {})",
    "Use one of those values."};

inline constexpr RuleWith<key::property> global_property_refines{
    "global-property-refines",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.3.6",
    "{} is about the whole book, and cannot refine anything",
    "Remove the refines attribute. One spine item is set apart by the properties of its itemref."};

inline constexpr Rule meta_auth_deprecated{"meta-auth-deprecated",
                                           "RSC-017",
                                           Severity::warning,
                                           "EPUB 3.3 §D.3.9",
                                           "the meta-auth property is deprecated",
                                           "Remove the meta element."};

inline constexpr RuleWith<key::id, key::suggestion> cover_meta_names_nothing{
    "cover-meta-names-nothing",
    "OCT-006",
    Severity::warning,
    "EPUB 3.3 §5.9.3",
    R"(the cover meta names "{}", which is not the id of a manifest item{})",
    "Set its content to the id of the cover image's item, or shelves will show no cover."};

inline constexpr RuleWith<key::property, key::suggestion> package_property_undefined{
    "package-property-undefined",
    "OPF-027",
    Severity::error,
    "EPUB 3.3 §D.1",
    R"(the property "{}" is not defined for this attribute{})",
    "Mend its spelling. A property of your own needs a declared prefix."};

inline constexpr RuleWith<key::attribute, key::value> property_list_not_allowed{
    "property-list-not-allowed",
    "OPF-025",
    Severity::error,
    "EPUB 3.3 §5.5.4",
    R"(the {} attribute takes one value, not the list "{}")",
    "Write a meta element for each."};

inline constexpr RuleWith<key::url> refines_not_a_url{
    "refines-not-a-url",
    "RSC-016",
    Severity::fatal,
    "EPUB 3.3 §5.3.6",
    R"(refines is "{}", which cannot be read as a URL)",
    R"(Write "#" and the id of one element.)"};

inline constexpr RuleWith<key::url> refines_absolute{
    "refines-absolute",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.3.6",
    R"(refines is the absolute URL "{}")",
    R"(Write "#" and the id of an element of the package document.)"};

inline constexpr RuleWith<key::id> refines_unknown_id{
    "refines-unknown-id",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.3.6",
    R"(refines names the id "{}", which no element has)",
    "Mend the id, or remove the refinement."};

inline constexpr RuleWith<key::url, key::id> refines_item_by_path{
    "refines-item-by-path",
    "RSC-017",
    Severity::warning,
    "EPUB 3.3 §5.3.6",
    R"(refines names the file "{}" rather than its item, "#{}")",
    R"(Write "#" and the id of the manifest item.)"};

inline constexpr RuleWith<key::id> refines_cycle{
    "refines-cycle",
    "OPF-065",
    Severity::error,
    "EPUB 3.3 §5.3.6",
    R"(the element with the id "{}" refines itself, directly or through others)",
    "Break the circle: a chain of refinements has to end."};

inline constexpr RuleWith<key::url> refines_outside_collection{
    "refines-outside-collection",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.8.1",
    R"(refines is "{}", which is not an element inside this collection)",
    "Move the refinement to the metadata that holds its subject."};

inline constexpr RuleWith<key::property, key::choices> refinement_of_wrong_subject{
    "refinement-of-wrong-subject",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §D.3",
    "the property {} has to refine a {}",
    R"(Set its refines attribute to "#" and the id of such an element.)"};

inline constexpr RuleWith<key::property, key::url> refinement_repeated{
    "refinement-repeated",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §D.3",
    R"(the property {} refines "{}" more than once)",
    "Keep one of the meta elements."};

inline constexpr RuleWith<key::count, key::other_count> subject_code_unpaired{
    "subject-code-unpaired",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §5.5.3.2",
    "the subject has {} authority and {} term properties, where it takes one of each or none",
    "Refine each dc:subject with one authority and one term."};

inline constexpr RuleWith<key::url> link_into_package{
    "link-into-package",
    "OPF-098",
    Severity::error,
    "EPUB 3.3 §5.5.6",
    R"(the link leads to "{}", an element of the package document)",
    "Link to a resource. To say something about an element, use the refines attribute."};

inline constexpr RuleWith<key::url> local_link_without_media_type{
    "local-link-without-media-type",
    "OPF-093",
    Severity::error,
    "EPUB 3.3 §5.5.6",
    R"(the link to "{}", a file of the book, has no media-type)",
    "Add the media-type attribute."};

inline constexpr RuleWith<key::property> link_relationship_needs_media_type{
    "link-relationship-needs-media-type",
    "OPF-094",
    Severity::error,
    "EPUB 3.3 §D.4.1",
    "a {} link has no media-type",
    "Add the media-type attribute."};

inline constexpr RuleWith<key::media_type> voicing_not_audio{
    "voicing-not-audio",
    "OPF-095",
    Severity::error,
    "EPUB 3.3 §D.4.1",
    R"(a voicing link has the media type "{}", which is not audio)",
    "Link to a recording, and give its type, such as audio/mpeg."};

inline constexpr RuleWith<key::value> alternate_link_with_other_relationship{
    "alternate-link-with-other-relationship",
    "OPF-089",
    Severity::error,
    "EPUB 3.3 §D.4.1",
    R"(rel is "{}", but "alternate" has to stand alone)",
    "Write a link element for each relationship."};

inline constexpr RuleWith<key::property, key::link_successor> link_relationship_deprecated{
    "link-relationship-deprecated",
    "OPF-086",
    Severity::warning,
    "EPUB 3.3 §D.4.1",
    "the relationship {} is deprecated; {}",
    "Change the link as the message says."};

inline constexpr Rule record_link_refines{
    "record-link-refines",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §D.4.1",
    "a record link is about the whole book, and cannot refine anything",
    "Remove the refines attribute."};

inline constexpr Rule voicing_refines_nothing{
    "voicing-refines-nothing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §D.4.1",
    "a voicing link does not say what it voices",
    R"(Set its refines attribute to "#" and the id of that element.)"};

inline constexpr RuleWith<key::path> linked_resource_in_manifest{
    "linked-resource-in-manifest",
    "OPF-067",
    Severity::error,
    "EPUB 3.3 §5.5.6",
    R"("{}" is both a linked resource and a manifest item outside the spine)",
    "Remove the item or the link."};

inline constexpr RuleWith<key::property> rendering_property_deprecated{
    "rendering-property-deprecated",
    "OPF-086",
    Severity::warning,
    "EPUB 3.3 §8",
    "{} is deprecated",
    "Remove it: reading systems no longer heed it."};

inline constexpr RuleWith<key::value> viewport_property_malformed{
    "viewport-property-malformed",
    "RSC-005",
    Severity::error,
    "EPUB Publications 3.0.1 §4.4.2.5",
    R"(rendition:viewport is "{}", not in the form "width=600, height=800")",
    "Remove the property, and give each fixed page a viewport meta element."};

inline constexpr RuleWith<key::property, key::value> active_class_list{
    "active-class-list",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §D.8",
    R"({} takes one class name, not "{}")",
    "Name a single CSS class."};

inline constexpr RuleWith<key::value> duration_not_clock_value{
    "duration-not-clock-value",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §D.8",
    R"(the duration "{}" is not a clock value)",
    "Write it as 1:02:03.5, 02:03 or 123.5s."};

inline constexpr Rule total_duration_missing{
    "total-duration-missing",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §9.3.5.2",
    "the book has media overlays, but no media:duration for the whole",
    R"(Add <meta property="media:duration"> with the sum of their durations.)"};

inline constexpr RuleWith<key::value, key::time> total_duration_not_sum{
    "total-duration-not-sum",
    "MED_016",
    Severity::warning,
    "EPUB 3.3 §9.3.5.2",
    "the book's duration is given as {}, but those of its overlays add up to {}",
    "Make the total match the sum, to within a second."};

}  // namespace octavo::rule
