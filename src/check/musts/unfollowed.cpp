#include "check/musts/unfollowed.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/musts.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/urls.hpp"
#include "check/content/hints.hpp"
#include "check/content/targets.hpp"
#include "check/content/written_url.hpp"
#include "check/musts/overlooked.hpp"

namespace octavo::checker {
namespace {

bool loads_its_target(std::string_view rel) {
  const std::string lower = to_lower(rel);
  return std::ranges::any_of(words(lower), [](std::string_view word) {
    return is_one_of(word, {"icon", "modulepreload", "preload", "pronunciation"});
  });
}

/// Tells apart what the walker calls Use::related.
Use use_in_detail(const content::UrlReference& link) {
  if (link.use != Use::related) return link.use;
  const xml::Tag& tag = *link.tag;
  const std::string_view attribute = link.attribute->name.local;
  if (tag.name.ns == xml::Ns::svg) return exempt_use;
  if (tag.name.ns == xml::Ns::mathml) return attribute == "href" ? Use::hyperlink : Use::image;
  if (attribute == "action" || attribute == "formaction") return Use::hyperlink;
  return attribute == "href" && loads_its_target(tag.value("rel")) ? exempt_use : Use::related;
}

bool stays_in_document(std::string_view url) { return url.empty() || url.starts_with('#'); }

void note_target(const ResourceContext& resource, Facts& facts, Use use, std::string_view url,
                 const Href& target, Span span) {
  const bool opens_data = use == Use::hyperlink && target.is_data();
  if (!opens_data) facts.of<UnfollowedUrls>().references.add(use, target, span);
  if (!resource.is_epub3()) return;
  Overlooked overlooked;
  check_url(overlooked.findings(), resource.path, url, span);
  if (opens_data) overlooked.findings().add(rule::hyperlink_to_data_url, span);
  overlooked.pass_on(rule::overlooked_url_fault, resource.findings,
                     {&rule::invalid_url, &rule::hyperlink_to_data_url, &rule::file_url});
  if (target.leaks && resource.rendition != nullptr) {
    overlooked.findings().add(rule::url_leaves_container, span, url);
    overlooked.pass_on(rule::overlooked_url_fault, resource.findings);
  }
}

/// Whether a string that stands directly in this function is a URL (CSS Images 4, CSS Values 4).
bool takes_url_string(const css::Token& function) {
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"url", "src", "image", "image-set",
                                              "-webkit-image-set"},
      [&](std::string_view name) { return function.is(css::TokenKind::function, name); });
}

/// Judges the unfollowed references of a rendition by the rules for the others.
class UnfollowedTargets {
 public:
  UnfollowedTargets(const RenditionContext& rendition, std::span<const Facts> facts)
      : rendition_(rendition), facts_(facts), hints_(rendition.book->container) {}

  void check(const References& references, const Findings& findings) {
    for (const Reference reference : references) check(reference, findings);
    overlooked_.pass_on(rule::overlooked_url_fault, findings,
                        {&rule::remote_resource, &rule::referenced_file_not_in_manifest,
                         &rule::fragment_of_file_not_in_manifest, &rule::link_out_of_spine,
                         &rule::link_to_non_document, &rule::foreign_resource_without_fallback});
  }

 private:
  void check(const Reference& reference, const Findings& findings) {
    const std::string_view path = reference.path;
    const bool is_local = reference.home == Home::container;
    if (is_local && rendition_.book->container.find(path) == nullptr)
      return findings.add(rule::overlooked_missing_file, reference.span, path,
                          hints_.for_file(path));
    if (rendition_.package.version != EpubVersion::epub3) return;
    if (is_local && path.starts_with(container::meta_inf_folder))
      return findings.add(rule::reserved_file_referenced, reference.span, path);
    if (reference.use == Use::related) return;
    if (!targets_) targets_.emplace(rendition_, facts_);
    targets_->check(reference, overlooked_.findings());
  }

  const RenditionContext& rendition_;
  std::span<const Facts> facts_;
  Hints hints_;
  Overlooked overlooked_;
  std::optional<TargetChecker> targets_;
};

}  // namespace

void note_unfollowed(const ResourceContext& resource, Facts& facts, Use use, std::string_view url,
                     Span span) {
  url = trim(url);
  if (!stays_in_document(url))
    note_target(resource, facts, use, url, resolve_href(resource.path, url), span);
}

void note_unfollowed(const ResourceContext& resource, Facts& facts,
                     const content::UrlReference& link) {
  const std::string_view url = trim(link.url);
  if (stays_in_document(url) || link.use == Use::citation) return;
  const xml::Tag& tag = *link.tag;
  // Of href and xlink:href, one has a part in the verdict.
  const bool has_twin = tag.value("href") == url && tag.value(xml::Ns::xlink, "href") == url;
  if (has_twin && is_one_of(tag.name.local, {"a", "image", "use"})) return;
  if (tag.is(xml::Ns::xhtml, "link")) {
    // EPUBCheck judges how this one is written, though not where it leads.
    facts.of<UnfollowedUrls>().references.add(use_in_detail(link), link.target(), link.span);
  } else {
    note_target(resource, facts, use_in_detail(link), url, link.target(), link.span);
  }
}

void note_nested_urls(const ResourceContext& resource, Facts& facts, css::Tokens value,
                      const std::function<Span(Span)>& place) {
  using css::TokenKind;
  std::vector<const css::Token*> open;
  for (const css::Token& token : value) {
    if (token.kind == TokenKind::function || token.kind == TokenKind::open_paren)
      open.push_back(&token);
    if (open.empty()) continue;
    const bool is_nested_string = token.kind == TokenKind::string &&
                                  takes_url_string(*open.back()) &&
                                  (open.size() > 1 || !open.back()->is(TokenKind::function, "url"));
    if (token.kind == TokenKind::url || is_nested_string)
      note_unfollowed(resource, facts, exempt_use, token.value(), place(token.span));
    if (token.kind == TokenKind::close_paren) open.pop_back();
  }
}

void check_unfollowed(const RenditionContext& rendition, std::span<const Facts> facts) {
  UnfollowedTargets targets(rendition, facts);
  for (const opf::Item& item : rendition.package.manifest.items) {
    const Facts& own = facts[rendition.package.position_of(item)];
    if (const References& references = own.of<UnfollowedUrls>().references; references.size() > 0)
      targets.check(references, rendition.findings.in(item.target.path));
  }
}

}  // namespace octavo::checker
