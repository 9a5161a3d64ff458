#pragma once

#include <span>
#include <string_view>

#include "base/strings.hpp"
#include "check/facts.hpp"
#include "publication/element_meaning.hpp"
#include "xml/tree.hpp"

// The rules of each profile. Those on structure look up, down and sideways, so they take a tree.
namespace octavo::checker::profiles {

/// The local name of an XHTML element; empty for any other.
inline std::string_view html_name(const xml::Tag& tag) {
  return tag.name.ns == xml::Ns::xhtml ? tag.name.local : std::string_view();
}

inline bool is_sectioning(const xml::Tag& tag) {
  return is_one_of(html_name(tag), {"section", "article", "aside", "nav"});
}

/// 1 to 6 for h1 to h6, and 0 for any other element.
inline int rank_by_name(const xml::Tag& tag) { return heading_rank(html_name(tag)); }

bool has_dc_type(const opf::Package& package, std::string_view type);

/// Whether the profile was asked for, or dc:type names it. A book may follow several.
bool follows(const RenditionContext& rendition, Profile profile);

void check_dictionary_structure(const xml::Element& root, const Findings& findings);
void check_dictionary_book(const RenditionContext& rendition, std::span<const Facts> facts);

/// A document that is not `declared` to be an index need not have one.
void check_index_structure(const xml::Element& root, bool declared, const Findings& findings);

void check_education_structure(const xml::Element& root, const Findings& findings);
void check_education_book(const RenditionContext& rendition, std::span<const Facts> facts);

void check_data_navigation(const xml::Element& root, const RenditionContext& rendition,
                           std::string_view path);

}  // namespace octavo::checker::profiles
