#include <optional>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/urls.hpp"
#include "check/content/embedding.hpp"
#include "check/content/handlers.hpp"
#include "check/content/written_url.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

using content::Link;
using xml::Ns;

/// Whether the link has a part in EPUBCheck's verdict. It does not follow them all.
bool counts_for_verdict(const ResourceContext& resource, const xml::Tag& tag, const Link& link) {
  const std::string_view element = tag.name.local;
  const xml::Name& attribute = link.attribute->name;
  if (tag.name.ns == Ns::svg) {
    const bool knows_svg2 = resource.is_epub3() && resource.options.spec == Spec::epub34;
    if (link.use == Use::script || element == "feImage") return false;
    if (link.use == Use::svg_clip_path) return knows_svg2;
    if (attribute.qualified == "href") return knows_svg2;
    return attribute.ns != Ns::xlink || !knows_svg2 || !tag.has("href");
  }
  if (!resource.is_epub3()) {
    return is_one_of(to_lower(element), {"a", "area", "img", "link", "object"}) &&
           attribute.local != "srcset";
  }
  return element != "form";
}

class LinkCollector final : public xml::Handler {
 public:
  LinkCollector(const ResourceContext& resource, Facts& facts)
      : resource_(resource), facts_(facts), urls_(resource), embeddings_(resource, facts) {}

  void instruction(std::string_view target, std::string_view data, Span span) override {
    if (target != "xml-stylesheet" || resource_.media_type != media_type::svg) return;
    const auto type = content::pseudo_attribute(data, "type");
    const auto url = content::pseudo_attribute(data, "href");
    if (!url || type.value_or(media_type::css) != media_type::css) return;
    if (const auto sheet = urls_.check(*url, span)) {
      add_reference(facts_, Use::stylesheet, *sheet, span);
    }
  }

  void start(const xml::Tag& tag) override {
    if (resource_.is_epub3()) embeddings_.start(tag);
    if (tag.attributes.empty()) return;
    // As in EPUBCheck, xml:base holds for the rest of the document.
    if (const auto base = tag.attribute(Ns::xml, "base")) urls_.rebase(*base, tag.span);
    if (tag.is(Ns::xhtml, "base") && tag.has("href")) urls_.rebase(tag.value("href"), tag.span);

    for (const Link& link : content::links_of(tag)) {
      if (!counts_for_verdict(resource_, tag, link)) {
        note_overlooked(link, tag.span);
      } else if (link.use == Use::hyperlink) {
        follow_hyperlink(trim(link.url), tag.span);
      } else {
        follow(tag, link);
      }
    }
  }

  void text(std::string_view text, Span /*span*/) override { embeddings_.text(text); }

  void end(const xml::Name& /*name*/, Span span) override {
    if (resource_.is_epub3()) embeddings_.end(span);
  }

 private:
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

  void follow(const xml::Tag& tag, const Link& link) {
    const std::optional<Use> use =
        equals_ignoring_case(tag.name.local, "source") ? embeddings_.use_of_source() : link.use;
    if (!use) return;
    const std::optional<Href> target = urls_.check(link.url, tag.span);
    if (!target || use == Use::related) return;
    add_reference(facts_, *use, *target, tag.span);
    if (resource_.is_epub3() && content::is_embedding(*use))
      embeddings_.referred(tag, link.url, *target);
  }

  /// Such a link is judged by one thing alone: whether its file is there.
  void note_overlooked(const Link& link, Span span) {
    if (link.use == Use::related || link.use == Use::citation) return;
    if (const Href target = urls_.resolve(link.url); target.is_local()) {
      facts_.references.add(Use::related, target, span);
    }
  }

  const ResourceContext& resource_;
  Facts& facts_;
  UrlChecker urls_;
  Embeddings embeddings_;
};

}  // namespace

std::unique_ptr<xml::Handler> link_collector(const ResourceContext& resource, Facts& facts) {
  return std::make_unique<LinkCollector>(resource, facts);
}

}  // namespace octavo::checker
