#pragma once

#include <span>
#include <string>
#include <string_view>

#include "check/facts.hpp"

// What the files of this folder call of each other.
namespace octavo::checker {

void check_foreign_xml(const ResourceContext& resource, std::string bytes);
/// Whether the source of a script has window.open or document.open with a literal data URL.
bool opens_data_url(std::string_view script);

void check_metadata_musts(const opf::Package& package, const opf::Metadata& metadata,
                          const Findings& findings);
/// Applies the rules that go by the written names of properties to what those names stand for.
void check_through_aliases(const RenditionContext& rendition);
/// Applies the rules for the links of a package's metadata to those of other metadata.
void check_links_as_in_package(const opf::Package& package, const opf::Metadata& metadata,
                               const Findings& findings);

/// What only EPUB Packages 3.2 or EPUB Publications 3.0.1 requires.
void check_earlier_revisions(const RenditionContext& rendition, std::span<const Facts> facts);
void check_non_linear_reach(const RenditionContext& rendition, std::span<const Facts> facts);

struct PageListFacts {
  Span place;  ///< The page-list nav of a navigation document, with its content.
};

}  // namespace octavo::checker
