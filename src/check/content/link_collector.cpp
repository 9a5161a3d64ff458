#include <optional>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/urls.hpp"
#include "check/content/embedding.hpp"
#include "check/content/handlers.hpp"
#include "check/content/written_url.hpp"
#include "check/musts/unfollowed.hpp"
#include "content/link_attributes.hpp"
#include "content/references.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

using content::UrlReference;
using xml::Ns;

/// Whether the link has a part in EPUBCheck's verdict. It does not follow them all.
bool is_followed_by_epubcheck(const ResourceContext& resource, const UrlReference& link) {
  const xml::Tag& tag = *link.tag;
  const std::string_view element = tag.name.local;
  const xml::Name& attribute = link.attribute->name;
  if (link.use == Use::related && (tag.name.ns != Ns::xhtml || attribute.local != "href"))
    return false;
  if (tag.name.ns == Ns::svg) {
    const bool knows_svg2 = resource.is_epub3() && resource.options.spec == Spec::epub34;
    if (link.use == Use::script || element == "feImage") return false;
    if (link.use == Use::svg_clip_path) return knows_svg2;
    if (attribute.qualified == "href") return knows_svg2;
    return attribute.ns != Ns::xlink || !knows_svg2 || !tag.has("href");
  }
  return resource.is_epub3() ||
         (is_one_of(to_lower(element), {"a", "area", "img", "link", "object"}) &&
          attribute.local != "srcset");
}

/// Of the url() in a presentation attribute; or 0.
char quote_around(const UrlReference& link) {
  const char before = link.in_css ? link.attribute->value[link.in_carrier.begin - 1] : '(';
  return before == '"' || before == '\'' ? before : '\0';
}

class LinkCollector final : public xml::Handler {
 public:
  LinkCollector(const ResourceContext& resource, Facts& facts)
      : resource_(resource),
        facts_(facts),
        urls_(resource),
        embeddings_(resource, facts),
        // The style rules read the CSS, since they parse it anyway.
        walker_(
            resource.path, resource.options.limits,
            [this](const UrlReference& link) { take(link); },
            content::ReferenceWalker::Styles::skipped) {}

  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
    return Embeddings::follows(element) ? xml::Interest::content : xml::Interest::none;
  }

  [[nodiscard]] bool wants_attribute(const xml::Name& attribute) const override {
    return content::may_hold_link(attribute) || attribute.is(Ns::xml, "base");
  }

  void instruction(std::string_view target, std::string_view data, Span span) override {
    if (resource_.media_type == media_type::svg) walker_.instruction(target, data, span);
  }

  void start(const xml::Tag& tag) override {
    if (resource_.is_epub3()) embeddings_.start(tag);
    walker_.start(tag);
  }

  void text(std::string_view text, Span /*span*/) override { embeddings_.text(text); }

  void end(const xml::Name& name, Span span) override {
    if (resource_.is_epub3()) embeddings_.end(span);
    walker_.end(name, span);
  }

 private:
  void take(const UrlReference& link) {
    if (link.use == Use::base) {
      // In EPUBCheck every base holds for the rest of the document, so the walker's is not used.
      urls_.rebase(link.url, link.span);
    } else if (link.carrier == content::Carrier::instruction) {
      if (link.use == Use::stylesheet) follow_instruction(link);
    } else if (const Ns ns = link.tag->name.ns;
               ns == Ns::xhtml || ns == Ns::svg || ns == Ns::mathml) {
      take_from_attribute(link);
    }
  }

  void take_from_attribute(const UrlReference& link) {
    if (!is_followed_by_epubcheck(resource_, link)) {
      note_unfollowed(resource_, facts_, link);
    } else if (link.use == Use::hyperlink) {
      follow_hyperlink(trim(link.url), link.span);
    } else if (const char quote = quote_around(link);
               quote != 0 && resource_.options.spec == Spec::epub33) {
      refuse_quotes(link, quote);
    } else {
      follow(*link.tag, link);
    }
  }

  /// EPUBCheck 5.3 takes the quotes for a part of the URL.
  void refuse_quotes(const UrlReference& link, char quote) {
    const std::string_view attribute = link.attribute->name.qualified;
    if (quote == '"') resource_.findings.add(rule::paint_url_quoted_invalid, link.span, attribute);
    if (resource_.rendition != nullptr)
      resource_.findings.add(rule::paint_url_quoted, link.span, attribute);
  }

  void follow_instruction(const UrlReference& link) {
    if (const auto sheet = urls_.check(link.url, link.span))
      add_reference(facts_, Use::stylesheet, *sheet, link.span);
  }

  void follow_hyperlink(std::string_view url, Span span) {
    if (url.empty()) resource_.findings.add(rule::empty_hyperlink, span);
    if (url.empty() || url == ".") return;
    const std::optional<Href> target = urls_.check(url, span);
    if (!target) return;
    if (target->is_data() && resource_.is_epub3()) {
      resource_.findings.add(rule::hyperlink_to_data_url, span);
    } else if (!target->is_local() && !is_registered_scheme(target->scheme)) {
      resource_.findings.add(rule::unregistered_url_scheme, span, url, target->scheme);
    }
    add_reference(facts_, Use::hyperlink, *target, span);
  }

  void follow(const xml::Tag& tag, const UrlReference& link) {
    const std::optional<Use> use =
        equals_ignoring_case(tag.name.local, "source") ? embeddings_.use_of_source() : link.use;
    if (!use) return;
    const std::optional<Href> target = urls_.check(link.url, tag.span);
    if (!target) return;
    if (use == Use::related) return note_unfollowed(resource_, facts_, link);
    add_reference(facts_, *use, *target, tag.span);
    if (is_remote_resource(*use, *target)) facts_.of<MarkupLinkFacts>().embeds_remote = true;
    if (resource_.is_epub3() && content::is_embedding(*use))
      embeddings_.referred(tag, link.url, *target);
  }

  const ResourceContext& resource_;
  Facts& facts_;
  UrlChecker urls_;
  Embeddings embeddings_;
  content::ReferenceWalker walker_;
};

}  // namespace

std::unique_ptr<xml::Handler> link_collector(const ResourceContext& resource, Facts& facts) {
  return std::make_unique<LinkCollector>(resource, facts);
}

}  // namespace octavo::checker
