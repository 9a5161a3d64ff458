#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// What both headers of a ZIP entry state.
enum class ZipField : std::uint8_t { name, method, checksum, size };
std::string words_for(ZipField field);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::ZipField> zip_field{"zip_field"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr RuleWith<key::reason> unreadable_file{
    "unreadable-file",
    "PKG-008",
    Severity::fatal,
    "EPUB 3.3 §4.3",
    "{}",
    "Get a fresh copy of the book, or pack it again from its source files."};

inline constexpr RuleWith<key::size> zip_too_short{
    "zip-too-short",
    "PKG-003",
    Severity::error,
    "EPUB 3.3 §4.3.3",
    "the file has only {} bytes, too few for an EPUB",
    "Get a fresh copy: this one is empty or was cut off."};

inline constexpr Rule zip_signature_missing{
    "zip-signature-missing",
    "PKG-004",
    Severity::fatal,
    "EPUB 3.3 §4.3.2",
    "the file does not start as a ZIP file does",
    "Make sure that this is the book, and not a web page or another format under its name."};

inline constexpr RuleWith<key::size> mimetype_with_extra_field{
    "mimetype-with-extra-field",
    "PKG-005",
    Severity::error,
    "EPUB 3.3 §4.3.3",
    "the ZIP header of the mimetype file has an extra field of {} bytes",
    "Pack the book again with `octavo pack`, or mend it with `octavo fix`."};

inline constexpr Rule mimetype_not_first{
    "mimetype-not-first",
    "PKG-006",
    Severity::error,
    "EPUB 3.3 §4.3.3",
    "the first file in the archive is not the mimetype file",
    "Pack the book again with `octavo pack`, or mend it with `octavo fix`."};

inline constexpr Rule mimetype_missing{
    "mimetype-missing",
    "PKG-006",
    Severity::error,
    "EPUB 3.3 §4.3.3",
    "the book has no mimetype file",
    "Add a file named mimetype at the top, with only the text application/epub+zip."};

inline constexpr RuleWith<key::value> mimetype_wrong{
    "mimetype-wrong",
    "PKG-007",
    Severity::error,
    "EPUB 3.3 §4.3.3",
    R"(the mimetype file holds "{}", not exactly "application/epub+zip")",
    "Leave only that text in it, without spaces, a line break or a byte-order mark."};

inline constexpr Rule mimetype_compressed{
    "mimetype-compressed",
    "OCT-004",
    Severity::warning,
    "EPUB 3.3 §4.3.3",
    "the mimetype file is compressed, so programs cannot tell the book by its first bytes",
    "Pack the book again with `octavo pack`, or mend it with `octavo fix`.",
    true};

inline constexpr RuleWith<key::path> file_name_not_utf8{
    "file-name-not-utf8",
    "PKG-027",
    Severity::fatal,
    "EPUB 3.3 §4.3.2",
    R"(the name of the ZIP entry "{}" is not UTF-8)",
    "Pack the book again with a tool that writes names as UTF-8, such as `octavo pack`."};

inline constexpr RuleWith<key::path> zip_entry_with_password{
    "zip-entry-with-password",
    "PKG-027",
    Severity::fatal,
    "EPUB 3.3 §4.3.2",
    R"(the ZIP entry "{}" is locked with a password)",
    "Unpack the book with its password, and pack it again without one."};

inline constexpr RuleWith<key::path, key::number> zip_method_unknown{
    "zip-method-unknown",
    "PKG-027",
    Severity::fatal,
    "EPUB 3.3 §4.3.2",
    R"(the ZIP entry "{}" is compressed with method {}, not with Deflate)",
    "Unpack the book with the tool that made it, and pack it again with `octavo pack`."};

inline constexpr RuleWith<key::checksum, key::stated_checksum> zip_crc_wrong{
    "zip-crc-wrong",
    "OCT-001",
    Severity::warning,
    "EPUB 3.3 §4.3.2",
    "the content has the checksum {}, but the archive says {}",
    "The file was damaged after it was packed. Get a fresh copy, or pack it again from its source "
    "files.",
    true};

inline constexpr RuleWith<key::zip_field> zip_headers_disagree{
    "zip-headers-disagree",
    "OCT-002",
    Severity::warning,
    "EPUB 3.3 §4.3.2",
    "the entry's own ZIP header and the archive's directory disagree about its {}",
    "Programs may see different books in this file. Pack it again from its source files.",
    true};

inline constexpr RuleWith<key::size, key::other_number> zip_size_wrong{
    "zip-size-wrong",
    "OCT-002",
    Severity::warning,
    "EPUB 3.3 §4.3.2",
    "the content has {} bytes, but the archive says {}",
    "Programs that believe the archive cut the file short or refuse it. Mend it with `octavo fix`.",
    true};

inline constexpr RuleWith<key::reason> zip_entry_damaged{
    "zip-entry-damaged",
    "OCT-003",
    Severity::warning,
    "EPUB 3.3 §4.3.2",
    "{}",
    "Get a fresh copy of the book, or pack it again from its source files.",
    true};

inline constexpr RuleWith<key::extension> extension_not_lower_case{
    "extension-not-lower-case",
    "PKG-016",
    Severity::warning,
    "EPUB 3.3 appendix I.2",
    R"(the file's extension is ".{}", not ".epub" in lower case)",
    "Rename the file."};

inline constexpr RuleWith<key::extension> extension_not_epub2{
    "extension-not-epub2",
    "PKG-017",
    Severity::warning,
    "OCF 2.0.1 §4",
    R"(the file's extension is ".{}", where EPUB 2 expects ".epub")",
    "Rename the file."};

inline constexpr RuleWith<key::extension> extension_unusual{
    "extension-unusual",
    "PKG-024",
    Severity::usage,
    "EPUB 3.3 appendix I.2",
    R"(the file's extension is ".{}", not the usual ".epub")",
    "Rename the file."};

inline constexpr RuleWith<key::path, key::character> file_name_forbidden_character{
    "file-name-forbidden-character",
    "PKG-009",
    Severity::error,
    "EPUB 3.3 §4.2.3",
    R"(the path "{}" has the character {}, which file names may not have)",
    "Rename the file, and mend what refers to it."};

inline constexpr RuleWith<key::path> file_name_with_space{
    "file-name-with-space",
    "PKG-010",
    Severity::warning,
    "EPUB 3.3 §4.2.3",
    R"(the path "{}" has a space, which older reading systems stumble over)",
    "Rename the file, and mend what refers to it."};

inline constexpr RuleWith<key::path> file_name_ends_with_dot{
    "file-name-ends-with-dot",
    "PKG-011",
    Severity::error,
    "EPUB 3.3 §4.2.3",
    R"(the path "{}" ends with a full stop)",
    "Rename the file, and mend what refers to it."};

inline constexpr RuleWith<key::path> file_name_not_ascii{
    "file-name-not-ascii",
    "PKG-012",
    Severity::usage,
    "EPUB 3.3 §4.2.3",
    R"(the path "{}" has characters beyond ASCII, which some older tools mangle)",
    "If the book has to work with those, rename the file."};

inline constexpr RuleWith<key::path> file_name_too_long{
    "file-name-too-long",
    "OCT-007",
    Severity::warning,
    "EPUB 3.3 §4.2.3",
    R"(the file name in "{}" is longer than 255 bytes)",
    "Shorten it: most file systems cannot hold such a name.",
    true};

inline constexpr RuleWith<key::path> file_name_escapes{
    "file-name-escapes",
    "OCT-008",
    Severity::warning,
    "EPUB 3.3 §4.2.2",
    R"(the path "{}" leads out of the book)",
    "Remove the file, or give it a plain path from the top of the book.",
    true};

inline constexpr RuleWith<key::path> file_name_with_dot_segment{
    "file-name-with-dot-segment",
    "OCT-010",
    Severity::warning,
    "EPUB 3.3 §4.2.2",
    R"(the ZIP entry "{}" has "." or ".." for a folder, so many reading systems will not find it)",
    "Pack the book again, naming its files and folders instead of \".\".",
    true};

inline constexpr RuleWith<key::path, key::other_path> file_name_duplicate{
    "file-name-duplicate",
    "OPF-060",
    Severity::error,
    "EPUB 3.3 §4.2.3",
    R"(the paths "{}" and "{}" are the same, apart from case or Unicode normalisation)",
    "Remove or rename one of the two files."};

inline constexpr RuleWith<key::path> empty_folder{"empty-folder",
                                                  "PKG-014",
                                                  Severity::warning,
                                                  "EPUB 3.3 §4.2.2",
                                                  R"(the folder "{}" holds no file)",
                                                  "Remove it."};

inline constexpr RuleWith<key::path> file_not_in_manifest{
    "file-not-in-manifest",
    "OPF-003",
    Severity::usage,
    "EPUB 3.3 §5.6.1",
    R"(the file "{}" is in the book, but no manifest lists it)",
    "Remove the file, or add an item for it."};

inline constexpr Rule container_xml_missing{
    "container-xml-missing",
    "RSC-002",
    Severity::fatal,
    "EPUB 3.3 §4.2.6.3.1",
    "the book has no META-INF/container.xml",
    "Add that file. If the book sits in a folder inside the archive, pack the content of that "
    "folder instead."};

inline constexpr Rule container_without_package{
    "container-without-package",
    "RSC-003",
    Severity::error,
    "EPUB 3.3 §4.2.6.3.1",
    "no rootfile has a path and the media type application/oebps-package+xml",
    "Add a rootfile element with both, which names the package document."};

inline constexpr Rule rootfile_without_path{
    "rootfile-without-path",
    "OPF-016",
    Severity::error,
    "EPUB 3.3 §4.2.6.3.1",
    "the rootfile has no full-path attribute",
    "Add one with the path of the package document, from the top of the book."};

inline constexpr Rule rootfile_path_empty{
    "rootfile-path-empty",
    "OPF-017",
    Severity::error,
    "EPUB 3.3 §4.2.6.3.1",
    "the full-path attribute of the rootfile is empty",
    "Give it the path of the package document, from the top of the book."};

inline constexpr RuleWith<key::url> package_document_missing{
    "package-document-missing",
    "OPF-002",
    Severity::fatal,
    "EPUB 3.3 §4.2.6.3.1",
    R"(the package document "{}" is not in the book)",
    "Make full-path match the path of the .opf file, in upper and lower case too."};

inline constexpr Rule epub2_with_several_packages{
    "epub2-with-several-packages",
    "PKG-013",
    Severity::error,
    "OCF 2.0.1 §3.5.1",
    "an EPUB 2 book names more than one package document",
    "Keep one rootfile, or move the book to EPUB 3."};

inline constexpr RuleWith<key::url> encrypted_file_missing{
    "encrypted-file-missing",
    "RSC-007",
    Severity::error,
    "EPUB 3.3 §4.2.6.3.2",
    R"(the encrypted file "{}" is not in the book)",
    "Mend the path, which starts at the top of the book, or remove the EncryptedData element."};

inline constexpr Rule resource_encrypted{
    "resource-encrypted",
    "RSC-004",
    Severity::info,
    "EPUB 3.3 §4.2.6.3.2",
    "the file is encrypted or obfuscated, so its content is not checked",
    "Nothing is wrong. To have it checked, check the book before it is encrypted."};

inline constexpr RuleWith<key::path, key::media_type> obfuscated_resource_not_font{
    "obfuscated-resource-not-font",
    "PKG-026",
    Severity::error,
    "EPUB 3.3 §4.4.5",
    R"("{}" is obfuscated, but its media type "{}" is not a core font type)",
    "Give a font its proper type, such as font/otf. Store other files as they are."};

inline constexpr Rule obfuscated_font_undecodable{
    "obfuscated-font-undecodable",
    "OCT-005",
    Severity::warning,
    "EPUB 3.3 §4.4.3",
    "the obfuscated file is no font once it is decoded with the book's identifier",
    "The identifier has probably changed since the font was obfuscated. Restore it, or embed the "
    "font again.",
    true};

inline constexpr Rule obfuscation_outdated{
    "obfuscation-outdated",
    "OBS-001",
    Severity::usage,
    "EPUB 3.4, Outdated features",
    "font obfuscation is outdated",
    "Prefer a WOFF or WOFF2 font whose licence allows embedding."};

inline constexpr RuleWith<key::element> container_foreign_element{
    "container-foreign-element",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §4.2.6.3.1",
    "EPUB allows <{}> here, as it is of another namespace, but EPUBCheck refuses it",
    "Remove it, since shops reject what EPUBCheck refuses, or else use --ignore with the name of "
    "this rule."};

inline constexpr RuleWith<key::attribute, key::element> container_foreign_attribute{
    "container-foreign-attribute",
    "RSC-005",
    Severity::error,
    "EPUB 3.3 §4.2.6.3.1",
    "EPUB allows {} on <{}>, as it is of another namespace, but EPUBCheck refuses it",
    "Remove it, since shops reject what EPUBCheck refuses, or else use --ignore with the name of "
    "this rule."};

}  // namespace octavo::rule
