#pragma once

#include "check/catalogue/keys.hpp"

namespace octavo::rule {

inline constexpr RuleWith<key::reason, key::is_empty> xml_not_well_formed{
    "xml-not-well-formed",
    "RSC-016",
    Severity::fatal,
    "EPUB 3.3 §3.9",
    "the file is not well-formed XML: {}",
    "Mend the markup at this place. The rest of the file cannot be checked until then."};

inline constexpr Rule xml_in_utf16{"xml-in-utf16",
                                   "RSC-027",
                                   Severity::warning,
                                   "EPUB 3.3 §3.9",
                                   "the file is encoded in UTF-16, where UTF-8 is recommended",
                                   "Save it as UTF-8, and make its XML declaration say so."};

inline constexpr Rule xhtml_in_utf16{"xhtml-in-utf16",
                                     "HTM_058",
                                     Severity::error,
                                     "EPUB 3.3 §6.1.2",
                                     "the file is encoded in UTF-16, but HTML has to be in UTF-8",
                                     "Save it as UTF-8, and make its XML declaration say so."};

inline constexpr RuleWith<key::encoding> xml_encoding_not_unicode{
    "xml-encoding-not-unicode",
    "RSC-028",
    Severity::error,
    "EPUB 3.3 §3.9",
    "the file is encoded in {}, not in UTF-8",
    "Save it as UTF-8, and make its XML declaration say so."};

inline constexpr Rule bytes_not_utf8{
    "bytes-not-utf8",
    "OCT-009",
    Severity::warning,
    "EPUB 3.3 §3.9",
    "the file claims to be UTF-8, but here is the first byte that is not",
    "It was probably saved in a legacy encoding such as Windows-1252. Save it as UTF-8.",
    true};

inline constexpr RuleWith<key::version> xml_version_not_1_0{
    "xml-version-not-1-0",
    "HTM-001",
    Severity::error,
    "EPUB 3.3 §3.9",
    "the file declares XML {}, but EPUB uses XML 1.0",
    R"(Write version="1.0" in the XML declaration.)"};

inline constexpr RuleWith<key::value> external_entity_declared{
    "external-entity-declared",
    "HTM-003",
    Severity::error,
    "EPUB 3.3 §3.9",
    R"(the doctype declares the external entity "{}")",
    "Remove the declaration, and put the text itself where the entity is used."};

inline constexpr Rule doctype_not_html5{
    "doctype-not-html5",
    "HTM-004",
    Severity::error,
    "EPUB 3.3 appendix B",
    "the doctype names a DTD, which XHTML in EPUB 3 does not have",
    "Write <!DOCTYPE html>, and characters or numeric references for entities such as &nbsp;."};

inline constexpr RuleWith<key::value, key::other_value> doctype_not_epub2{
    "doctype-not-epub2",
    "HTM-004",
    Severity::error,
    "OPS 2.0.1 §1.4.1.2",
    R"(the doctype is not PUBLIC "{}" "{}")",
    "Give the doctype exactly these identifiers."};

inline constexpr Rule doctype_in_package{"doctype-in-package",
                                         "HTM-009",
                                         Severity::error,
                                         "OPF 2.0.1 §1.4.1.1",
                                         "the package document names an obsolete or unknown DTD",
                                         "Remove the doctype."};

inline constexpr RuleWith<key::url> doctype_with_external_identifier{
    "doctype-with-external-identifier",
    "OPF-073",
    Severity::error,
    "EPUB 3.3 appendix B",
    R"(the doctype names the DTD "{}", which this kind of file may not use)",
    "Remove the doctype."};

inline constexpr RuleWith<key::url> dtd_unavailable{
    "dtd-unavailable",
    "PKG-008",
    Severity::fatal,
    "OPS 2.0.1 §1.4.1.2",
    R"(the file cannot be read without its DTD "{}", which is not a standard one)",
    "Give the doctype the full address of the standard DTD, or remove the doctype."};

inline constexpr RuleWith<key::id> id_shared{
    "id-shared",
    "RSC-005",
    Severity::error,
    "XML 1.0 §3.3.1",
    R"(more than one element has the id "{}")",
    "Give each element an id of its own, and mend what refers to it."};

inline constexpr Rule br_cleared_by_dtd{"br-cleared-by-dtd",
                                        "RSC-005",
                                        Severity::error,
                                        "OPS 2.0.1 §2.2",
                                        "the doctype of XHTML 1.0 Transitional gives this <br> the "
                                        "attribute clear, which EPUB 2 does not allow",
                                        "Give the document the doctype of XHTML 1.1."};

}  // namespace octavo::rule
