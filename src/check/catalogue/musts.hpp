#pragma once

#include "check/catalogue/keys.hpp"

// What the specifications require and EPUBCheck does not check. docs/coverage.md has the whole map.
namespace octavo::rule {

inline constexpr RuleWith<key::media_type, key::suggestion> resource_not_of_its_type{
    "resource-not-of-its-type",
    "OCT-100",
    Severity::warning,
    "EPUB 3.3 §5.6.2",
    "the manifest says that the file is {}, but its content is not{}",
    "Put the real file in its place, or correct the media-type of its item. A failed download "
    "often leaves a web page under the name of the file.",
    true};

inline constexpr RuleWith<key::media_type> resource_incomplete{
    "resource-incomplete",
    "OCT-101",
    Severity::warning,
    "EPUB 3.3 §5.6.2",
    "the file starts as {}, but is cut short or damaged",
    "Replace it with a whole copy, or export it again.",
    true};

inline constexpr RuleWith<key::media_type, key::other_media_type> core_resource_under_other_type{
    "core-resource-under-other-type",
    "OCT-102",
    Severity::warning,
    "EPUB 3.3 §5.6.2",
    R"(the file is listed as "{}", but its format has the core media type {})",
    "Give its manifest item that media-type.",
    true};

inline constexpr Rule style_sheet_not_utf8{
    "style-sheet-not-utf8",
    "OCT-103",
    Severity::warning,
    "EPUB 3.3 §6.3.1.2",
    "the style sheet is read as UTF-8, but here is the first byte that is not",
    "It was probably saved in a legacy encoding such as Windows-1252. Save it as UTF-8.",
    true};

inline constexpr RuleWith<key::cause> foreign_xml_fault{
    "foreign-xml-fault",
    "OCT-104",
    Severity::warning,
    "EPUB 3.3 §3.9",
    "{}",
    "The rules for XML hold for every XML file of the manifest: it is well-formed XML 1.0 in UTF-8 "
    "or UTF-16, with no external entity or DTD.",
    true};

inline constexpr RuleWith<key::element> xinclude_used{
    "xinclude-used",
    "OCT-105",
    Severity::warning,
    "EPUB 3.3 §3.9",
    "<{}> is XInclude, which EPUB does not allow",
    "Put the included content itself in its place.",
    true};

inline constexpr Rule zip_file_split{"zip-file-split",
                                     "OCT-110",
                                     Severity::warning,
                                     "EPUB 3.3 §4.3.2",
                                     "the ZIP file says that it is one part of a split archive",
                                     "Pack the book again as one file, with `octavo pack`.",
                                     true};

inline constexpr RuleWith<key::number> zip_version_wrong{
    "zip-version-wrong",
    "OCT-111",
    Severity::warning,
    "EPUB 3.3 §4.3.2",
    "a ZIP header gives {} as the version needed to extract, where EPUB has 10, 20 (which Deflate "
    "needs) or 45",
    "Pack the book again with `octavo pack`.",
    true};

inline constexpr RuleWith<key::path, key::other_path> folder_name_duplicate{
    "folder-name-duplicate",
    "OCT-112",
    Severity::warning,
    "EPUB 3.3 §4.2.3",
    R"(the names "{}" and "{}" are the same, apart from case or Unicode normalisation)",
    "Most file systems cannot hold both. Rename or merge them, and mend what refers to their "
    "files.",
    true};

inline constexpr RuleWith<key::cause> folder_name_fault{
    "folder-name-fault",
    "OCT-113",
    Severity::warning,
    "EPUB 3.3 §4.2.3",
    "{}",
    "The rules for file names hold for folders too. Rename the folder, and mend what refers to its "
    "files.",
    true};

inline constexpr RuleWith<key::path> reserved_file_referenced{
    "reserved-file-referenced",
    "OCT-114",
    Severity::warning,
    "EPUB 3.3 §4.2.2",
    R"("{}" belongs to the container, and the publication may not refer to it)",
    "Remove the reference, or move the file out of META-INF.",
    true};

inline constexpr RuleWith<key::url> container_link_not_relative{
    "container-link-not-relative",
    "OCT-115",
    Severity::warning,
    "EPUB 3.3 §4.2.6.3.1",
    R"(the link "{}" is not a plain path from the top of the book)",
    "Put the file into the book, and give its path without a scheme, a query or a fragment.",
    true};

inline constexpr RuleWith<key::path> reserved_file_encrypted{
    "reserved-file-encrypted",
    "OCT-116",
    Severity::warning,
    "EPUB 3.3 §4.2.6.3.2",
    R"("{}" is listed as encrypted, but reading systems need it in the clear)",
    "Store the file as it is, and remove its EncryptedData element.",
    true};

inline constexpr Rule obfuscated_font_undeclared{
    "obfuscated-font-undeclared",
    "OCT-117",
    Severity::warning,
    "EPUB 3.3 §4.4.5",
    "the font is obfuscated, but encryption.xml does not say so",
    "Give it an EncryptedData element with the algorithm http://www.idpf.org/2008/embedding, or "
    "store the font as it is.",
    true};

inline constexpr RuleWith<key::path> obfuscation_of_adobe{
    "obfuscation-of-adobe",
    "OCT-118",
    Severity::warning,
    "EPUB 3.3 §4.4.5",
    R"("{}" is obfuscated by the older method of Adobe, which is not that of EPUB 3)",
    "Obfuscate it by the method http://www.idpf.org/2008/embedding, or store it as it is.",
    true};

inline constexpr RuleWith<key::path> obfuscation_key_given{
    "obfuscation-key-given",
    "OCT-119",
    Severity::warning,
    "EPUB 3.3 §4.4.5",
    R"(encryption.xml gives a key for the obfuscated font "{}")",
    "Remove the KeyInfo element: the key comes from the identifier of the book.",
    true};

inline constexpr RuleWith<key::path> obfuscated_file_not_listed{
    "obfuscated-file-not-listed",
    "OCT-119",
    Severity::warning,
    "EPUB 3.3 §4.4.5",
    R"("{}" is obfuscated, but no manifest lists it as a font)",
    "Add an item with a core font type, or store the file as it is.",
    true};

inline constexpr Rule original_length_zero{
    "original-length-zero",
    "OCT-119",
    Severity::warning,
    "EPUB 3.3 §4.2.6.3.2",
    "a compressed file is said to have had no bytes",
    "Set OriginalLength to the size of the file before it was compressed and encrypted.",
    true};

inline constexpr RuleWith<key::cause> overlooked_url_fault{
    "overlooked-url-fault",
    "OCT-120",
    Severity::warning,
    "EPUB 3.3 §4.2.5",
    "{}",
    "EPUBCheck does not judge this URL, but reading systems follow it. What a document shows has "
    "to be in the book and its manifest, and what it links to in the spine.",
    true};

inline constexpr RuleWith<key::url> non_linear_item_cut_off{
    "non-linear-item-cut-off",
    "OCT-121",
    Severity::warning,
    "EPUB 3.3 §5.7.2",
    "\"{}\" is non-linear, and the only links to it are in documents that cannot be reached either",
    "Link to it from the main text or the navigation document.",
    true};

inline constexpr RuleWith<key::id> script_not_declared{
    "script-not-declared",
    "OCT-122",
    Severity::warning,
    "EPUB 3.3 §5.6.2.1",
    R"(this is scripting, so the manifest item "{}" needs the property "scripted")",
    "Add the property. EPUBCheck does not know this kind of script and then calls the property "
    "needless, so add an empty <script></script> as well.",
    true};

inline constexpr Rule script_opens_data_url{
    "script-opens-data-url",
    "OCT-123",
    Severity::warning,
    "EPUB 3.3 §3.7",
    "a script opens a data URL as a document",
    "Save the content as a document of the spine, and open that.",
    true};

inline constexpr RuleWith<key::cause> overlooked_metadata_fault{
    "overlooked-metadata-fault",
    "OCT-130",
    Severity::warning,
    "EPUB 3.3 §5.5",
    "{}",
    "The rules of the package document hold under any prefix for the same vocabulary, in "
    "collections, and in metadata.xml. EPUBCheck does not apply them here.",
    true};

inline constexpr RuleWith<key::value> modified_date_impossible{
    "modified-date-impossible",
    "OCT-131",
    Severity::warning,
    "EPUB 3.3 §5.5.5",
    R"(the dcterms:modified date "{}" is no moment of the calendar)",
    "Give the time of the last change as year, month, day and time, such as 2024-05-17T09:30:00Z.",
    true};

inline constexpr RuleWith<key::property> refinement_without_subject{
    "refinement-without-subject",
    "OCT-132",
    Severity::warning,
    "EPUB 3.3 §D.3",
    "the property {} refines nothing",
    R"(Set its refines attribute to "#" and the id of the element that it describes.)",
    true};

inline constexpr RuleWith<key::property, key::value> position_not_a_number{
    "position-not-a-number",
    "OCT-133",
    Severity::warning,
    "EPUB 3.3 §D.3",
    R"({} is "{}", which is not a position)",
    "Give a whole number, 0 or more. A group-position may have several, as in 2.2.1.",
    true};

inline constexpr RuleWith<key::value> alternate_script_in_same_language{
    "alternate-script-in-same-language",
    "OCT-134",
    Severity::warning,
    "EPUB 3.3 §D.3.1",
    R"(the alternate-script has the language "{}", as has what it refines)",
    "Give each an xml:lang of its own, such as ja-Latn and ja.",
    true};

inline constexpr Rule alternate_link_refines{
    "alternate-link-refines",
    "OCT-135",
    Severity::warning,
    "EPUB 3.3 §D.4.1",
    "an alternate link is about the whole package or collection, and cannot refine anything",
    "Remove the refines attribute.",
    true};

inline constexpr RuleWith<key::value> scheme_without_prefix{
    "scheme-without-prefix",
    "OCT-136",
    Severity::warning,
    "EPUB 3.3 §5.5.4",
    R"(the scheme "{}" has no prefix)",
    "Name it with the prefix of its vocabulary, as in marc:relators.",
    true};

inline constexpr RuleWith<key::role> collection_role_malformed{
    "collection-role-malformed",
    "OCT-137",
    Severity::warning,
    "EPUB 3.3 §5.8.1",
    R"(the role "{}" is neither one word nor an absolute URL)",
    "Give the collection a role such as index or https://example.org/roles/set.",
    true};

inline constexpr RuleWith<key::property, key::value> active_class_not_a_name{
    "active-class-not-a-name",
    "OCT-138",
    Severity::warning,
    "EPUB 3.3 §9.3.4",
    R"({} is "{}", which is not the name of a CSS class)",
    "Give the name alone, without a full stop or any other part of a selector.",
    true};

inline constexpr RuleWith<key::attribute, key::value> language_tag_malformed{
    "language-tag-malformed",
    "OCT-139",
    Severity::warning,
    "BCP 47 §2.1",
    R"({}="{}" is not a well-formed language tag)",
    "Use a BCP 47 tag, such as en, pt-BR or zh-Hant.",
    true};

inline constexpr RuleWith<key::attribute, key::value> page_without_area{
    "page-without-area",
    "OCT-140",
    Severity::warning,
    "EPUB 3.3 §8.2.2.6",
    R"({}="{}" does not give the fixed page a width and a height above 0)",
    R"(Give the size of the page, as in "width=1200, height=1600" or viewBox="0 0 1200 1600".)",
    true};

inline constexpr RuleWith<key::element> svg_element_unknown{
    "svg-element-unknown",
    "OCT-141",
    Severity::warning,
    "EPUB 3.3 §6.2.2",
    "<{}> is not an element of SVG",
    "Correct its name, or export the drawing as plain SVG. Reading systems draw nothing of it.",
    true};

inline constexpr RuleWith<key::element> svg_title_with_foreign_markup{
    "svg-title-with-foreign-markup",
    "OCT-142",
    Severity::warning,
    "EPUB 3.3 §6.2.3",
    "the title of an SVG element holds <{}>, which is not HTML",
    "Leave only text in the title.",
    true};

inline constexpr RuleWith<key::element> nav_label_needs_title{
    "nav-label-needs-title",
    "OCT-143",
    Severity::warning,
    "EPUB 3.3 §7.3",
    "this <{}> holds an image or other media without a text alternative",
    "Give the image an alt attribute, or the label a title attribute with its whole text.",
    true};

inline constexpr RuleWith<key::element> nav_label_only_aria{
    "nav-label-only-aria",
    "OCT-144",
    Severity::warning,
    "EPUB 3.3 §7.3",
    "this <{}> has no text but an aria-label, which menus do not show",
    "Give it text, or an image with an alt attribute.",
    true};

inline constexpr RuleWith<key::term> nav_link_without_target{
    "nav-link-without-target",
    "OCT-145",
    Severity::warning,
    "EPUB 3.3 §7.3",
    R"(this link of the "{}" nav has no href)",
    "Link to a document of the spine, or write a span with a list below it.",
    true};

inline constexpr RuleWith<key::term, key::url> landmark_repeated_by_other_url{
    "landmark-repeated-by-other-url",
    "OCT-146",
    Severity::warning,
    "EPUB 3.3 §7.4.4",
    R"(an earlier "{}" landmark leads to the same place as "{}")",
    "Remove all but one.",
    true};

// What only earlier revisions require.

inline constexpr RuleWith<key::path> pages_against_reading_order{
    "pages-against-reading-order",
    "OCT-150",
    Severity::usage,
    "EPUB Packages 3.2 §5.4.2.3",
    R"(this page in "{}" comes before the page above it)",
    "Order the page list as the book is read. EPUB 3.3 no longer requires this."};

inline constexpr RuleWith<key::role> collection_role_of_idpf{
    "collection-role-of-idpf",
    "OCT-151",
    Severity::usage,
    "EPUB Packages 3.2 §3.4.6.1",
    R"(the custom role "{}" has idpf.org in its host)",
    "Use a URL of your own. EPUB 3.3 no longer requires this."};

inline constexpr RuleWith<key::value> retired_link_refines{
    "retired-link-refines",
    "OCT-152",
    Severity::usage,
    "EPUB Packages 3.2 §D.2",
    R"(a link with rel="{}" is about the whole book, but this one refines something)",
    "Remove the refines attribute. EPUB 3.3 no longer requires this."};

inline constexpr Rule package_direction_auto{
    "package-direction-auto",
    "OCT-153",
    Severity::usage,
    "EPUB Packages 3.2 §3.4.2",
    R"(dir="auto" came with EPUB 3.3)",
    "Write ltr or rtl if older checkers have to accept the book."};

inline constexpr RuleWith<key::media_type> binding_type_not_allowed{
    "binding-type-not-allowed",
    "OCT-154",
    Severity::usage,
    "EPUB Publications 3.0.1 §3.4.16",
    R"("{}" is a core media type, or has a handler already)",
    "Remove this mediaType element."};

inline constexpr RuleWith<key::id> binding_handler_not_scripted{
    "binding-handler-not-scripted",
    "OCT-155",
    Severity::usage,
    "EPUB Publications 3.0.1 §3.4.16",
    R"(the handler "{}" is not an XHTML item with the property "scripted")",
    "Name such an item, or remove the bindings."};

inline constexpr RuleWith<key::url> viewport_property_refines_no_itemref{
    "viewport-property-refines-no-itemref",
    "OCT-156",
    Severity::usage,
    "EPUB Publications 3.0.1 §4.4.2.6",
    R"(rendition:viewport refines "{}", which is not an itemref)",
    "Give the itemref an id and refine that, or remove the property."};

}  // namespace octavo::rule
