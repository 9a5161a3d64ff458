#pragma once

#include <optional>

#include "base/encoding.hpp"
#include "check/context.hpp"

// The rules for the package document (EPUB 3.3 §5, OPF 2.0.1), in the order in which they run.
namespace octavo::checker {

/// The version that the root element states. No value, and a finding, if it is not 2.0 or 3.0.
std::optional<EpubVersion> check_package_version(const ResourceContext& resource,
                                                 const DecodedText& source);

/// The rules that need nothing but the document, by the version of `resource`. The result is what
/// later rules may rely on: its manifest has only the items that an id and a URL identify, and none
/// if the document breaks off.
opf::Package check_package_document(const ResourceContext& resource, DecodedText source);

/// False if the document breaks off before the end of its root element.
inline bool is_complete(const opf::Package& package) { return package.element->end_tag.placed(); }

/// The profile that dc:type names, or else the one that was asked for.
Profile choose_profile(const opf::Package& package, Profile asked, const Findings& findings);

/// The remaining rules, which differ for a package in a book and one on its own.
void check_package_in_book(const RenditionContext& rendition);
void check_package_alone(const RenditionContext& rendition);

}  // namespace octavo::checker
