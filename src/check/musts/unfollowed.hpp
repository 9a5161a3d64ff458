#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "check/facts.hpp"
#include "content/references.hpp"
#include "syntax/css_parser.hpp"

// The URLs that reading systems follow and EPUBCheck does not.
namespace octavo::checker {

struct UnfollowedUrls {
  References references;
};

/// For what a document loads and may do without, so that it needs no fallback.
inline constexpr Use exempt_use = Use::track;

/// Judges a URL of the resource as it is written, and records where it leads.
void note_unfollowed(const ResourceContext& resource, Facts& facts, Use use, std::string_view url,
                     Span span);
/// The same for a URL in an attribute.
void note_unfollowed(const ResourceContext& resource, Facts& facts,
                     const content::UrlReference& link);
/// The same for the URLs that stand inside a function of CSS, such as image-set().
void note_nested_urls(const ResourceContext& resource, Facts& facts, css::Tokens value,
                      const std::function<Span(Span)>& place);

/// Judges what all those lead to.
void check_unfollowed(const RenditionContext& rendition, std::span<const Facts> facts);

}  // namespace octavo::checker
