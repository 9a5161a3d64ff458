#pragma once

#include <array>
#include <string_view>

#include "syntax/prefixes.hpp"

// The vocabularies of package metadata (EPUB 3.3 §D.1.3 and §D.1.5).
namespace octavo::vocabulary {

/// That of a property without a prefix.
inline constexpr std::string_view meta = "http://idpf.org/epub/vocab/package/meta/#";
inline constexpr std::string_view dc = "http://purl.org/dc/elements/1.1/";

inline constexpr std::string_view a11y = "http://www.idpf.org/epub/vocab/package/a11y/#";
inline constexpr std::string_view dcterms = "http://purl.org/dc/terms/";
inline constexpr std::string_view marc = "http://id.loc.gov/vocabulary/";
inline constexpr std::string_view media = "http://www.idpf.org/epub/vocab/overlays/#";
inline constexpr std::string_view onix = "http://www.editeur.org/ONIX/book/codelists/current.html#";
inline constexpr std::string_view rendition = "http://www.idpf.org/vocab/rendition/#";
inline constexpr std::string_view schema = "http://schema.org/";
inline constexpr std::string_view xsd = "http://www.w3.org/2001/XMLSchema#";

/// What calibre declares in EPUB 3. In EPUB 2 its names start with "calibre:".
inline constexpr std::string_view calibre = "https://calibre-ebook.com";

/// The prefixes that a package document need not declare.
inline constexpr auto reserved = std::to_array<PrefixMapping>({{"a11y", a11y},
                                                               {"dcterms", dcterms},
                                                               {"marc", marc},
                                                               {"media", media},
                                                               {"onix", onix},
                                                               {"rendition", rendition},
                                                               {"schema", schema},
                                                               {"xsd", xsd}});

}  // namespace octavo::vocabulary
