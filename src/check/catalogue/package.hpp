#pragma once

#include <cstdint>
#include <string>

#include "check/catalogue/keys.hpp"

namespace octavo::checker {

/// A part of the package document.
struct PackageFeature {
  enum class Kind : std::uint8_t { property, element, legacy_meta };

  Kind kind;
  std::string name;
};
std::string words_for(const PackageFeature& feature);

}  // namespace octavo::checker

namespace octavo::key {

inline constexpr Key<checker::PackageFeature> package_feature{"package_feature"};

}  // namespace octavo::key

namespace octavo::rule {

inline constexpr Rule package_root_missing{
    "package-root-missing",
    "OPF-001",
    Severity::error,
    "EPUB 3.3 §5.4",
    "the file has no package element at its root, so the EPUB version is unknown",
    "Make container.xml name the package document, and that start with a package element."};

inline constexpr RuleWith<key::version> package_version_unknown{
    "package-version-unknown",
    "OPF-001",
    Severity::error,
    "EPUB 3.3 §5.4",
    R"(the version of the package is "{}", not "3.0" or "2.0")",
    R"(Write version="3.0" for every revision of EPUB 3, and version="2.0" for EPUB 2.)"};

inline constexpr Rule package_in_oeb_syntax{
    "package-in-oeb-syntax",
    "OPF-047",
    Severity::usage,
    "OPF 2.0.1 §1.3.2",
    "the package is written as in OEBPS 1.2",
    "Put it in the namespace http://www.idpf.org/2007/opf."};

inline constexpr Rule package_without_unique_identifier{
    "package-without-unique-identifier",
    "OPF-048",
    Severity::error,
    "EPUB 3.3 §5.4",
    "the unique-identifier attribute of the package is missing or empty",
    "Set it to the id of the dc:identifier element that identifies the book."};

inline constexpr RuleWith<key::id> unique_identifier_not_found{
    "unique-identifier-not-found",
    "OPF-030",
    Severity::error,
    "EPUB 3.3 §5.4",
    R"(the book has no identifier, as no dc:identifier has the id "{}")",
    "Make the unique-identifier attribute of the package match the id of a dc:identifier."};

inline constexpr Rule data_url_in_package{
    "data-url-in-package",
    "RSC-029",
    Severity::error,
    "EPUB 3.3 §3.7",
    "the package document has a data URL",
    "Store the data as a file in the book, and refer to that."};

inline constexpr Rule bindings_deprecated{
    "bindings-deprecated",
    "RSC-017",
    Severity::warning,
    "EPUB 3.3 §5.6.3",
    "the bindings element is deprecated",
    "Remove it, and give each object element fallback content of its own."};

inline constexpr RuleWith<key::package_feature> package_feature_outdated{
    "package-feature-outdated",
    "OBS-001",
    Severity::usage,
    "EPUB 3.4, Outdated features",
    "{} is outdated",
    "It is still valid. Keep it only if older reading systems need it."};

}  // namespace octavo::rule
