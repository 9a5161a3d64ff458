#include "content/references.hpp"

#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "syntax/css_urls.hpp"
#include "xml/parser.hpp"

namespace octavo::content {
namespace {

/// EPUB 3.3 §4.2.6.2: the URLs in the files of META-INF start from the root of the container.
Href own_base(std::string_view path) {
  const bool from_root = path.starts_with("META-INF/") && path.ends_with(".xml");
  return {.path = std::string(from_root ? "" : path)};
}

Span span_within(std::string_view whole, std::string_view part) {
  const auto offset = static_cast<std::size_t>(part.data() - whole.data());
  return Span::between(offset, offset + part.size());
}

Use use_in_css(const css::UrlUse& found) {
  if (found.is_import) return Use::stylesheet;
  if (found.in_font_face) return Use::font;
  return found.is_image_set_string ? Use::related : Use::generic;
}

UrlReference css_reference(const css::UrlUse& found, Carrier carrier, Span span) {
  return {.use = use_in_css(found),
          .url = found.url,
          .carrier = carrier,
          .in_css = true,
          .span = span,
          .in_carrier = found.span};
}

}  // namespace

ReferenceWalker::ReferenceWalker(std::string_view path, const Limits& limits,
                                 ReferenceVisitor visit, Styles styles)
    : visit_(std::move(visit)),
      styles_(styles),
      file_(own_base(path)),
      growth_limit_(limits.document_size) {}

void ReferenceWalker::instruction(std::string_view target, std::string_view data, Span span) {
  const auto url = target == "xml-stylesheet" ? pseudo_attribute(data, "href") : std::nullopt;
  if (!url) return;
  const bool is_css = pseudo_attribute(data, "type").value_or("text/css") == "text/css";
  yield({.use = is_css ? Use::stylesheet : Use::related,
         .url = *url,
         .carrier = Carrier::instruction,
         .span = span,
         .in_carrier = span_within(data, *url)});
}

void ReferenceWalker::start(const xml::Tag& tag) {
  ++depth_;
  if (styles_ == Styles::walked && tag.name.local == "style") style_.emplace();
  if (tag.attributes.empty()) return;
  take_bases(tag);
  for (const TagLink& link : links_of(tag)) yield(tag, link);
  if (styles_ == Styles::skipped) return;
  for (const xml::Attribute& attribute : tag.attributes) {
    if (attribute.name.qualified == "style") walk_css(tag, attribute);
  }
}

void ReferenceWalker::text(std::string_view text, Span span) {
  if (style_) style_->append(text, span);
}

void ReferenceWalker::end(const xml::Name& name, Span /*span*/) {
  if (style_ && name.local == "style") {
    walk_style_element(*style_);
    style_.reset();
  }
  if (!xml_bases_.empty() && xml_bases_.back().depth == depth_) xml_bases_.pop_back();
  --depth_;
}

void ReferenceWalker::take_bases(const xml::Tag& tag) {
  const xml::Attribute* href = nullptr;
  for (const xml::Attribute& attribute : tag.attributes) {
    if (attribute.name.is(xml::Ns::xml, "base")) {
      yield(tag, {Use::base, attribute.value, &attribute});
      xml_bases_.push_back({resolve_href_against(base(), attribute.value), depth_});
    } else if (tag.is(xml::Ns::xhtml, "base") && attribute.name.qualified == "href") {
      href = &attribute;
    }
  }
  if (href == nullptr) return;
  yield(tag, {Use::base, href->value, href});
  // HTML §4.2.3: only the first base element counts.
  if (!html_base_) html_base_ = resolve_href_against(file_, href->value);
}

void ReferenceWalker::walk_css(const xml::Tag& tag, const xml::Attribute& attribute) {
  if (!contains(attribute.value, "(")) return;
  for (const css::UrlUse& found : css::list_urls(attribute.value)) {
    UrlReference reference = css_reference(found, Carrier::attribute, tag.span);
    reference.tag = &tag;
    reference.attribute = &attribute;
    yield(reference);
  }
}

void ReferenceWalker::walk_style_element(const CssSource& css) {
  for (const css::UrlUse& found : css::list_urls(css.text()))
    yield(css_reference(found, Carrier::style_element, css.place(found.span)));
}

void ReferenceWalker::yield(const xml::Tag& tag, const TagLink& link) {
  yield({.use = link.use,
         .url = link.url,
         .in_css = link.in_css,
         .tag = &tag,
         .attribute = link.attribute,
         .span = tag.span,
         .in_carrier = span_within(link.attribute->value, link.url)});
}

void ReferenceWalker::yield(UrlReference reference) {
  // CSS Values §4.5.1.1: in CSS, a fragment alone means this document whatever the base.
  reference.base = reference.in_css && reference.url.starts_with('#') ? &file_ : &base();
  // Many short URLs against one very long base would take time and memory without bound.
  if (reference.base != &file_) growth_ += reference.base->path.size();
  if (growth_ > growth_limit_)
    refuse("the text of a document's resolved URLs", "document-size", growth_limit_);
  visit_(reference);
}

const Href& ReferenceWalker::base() const {
  if (!xml_bases_.empty()) return xml_bases_.back().base;
  return html_base_ ? *html_base_ : file_;
}

bool walk_references(const ReferringFile& file, const Limits& limits,
                     const ReferenceVisitor& visit) {
  if (!file.is_css) {
    ReferenceWalker walker(file.path, limits, visit);
    return !xml::parse(file.text, walker, limits);
  }
  const Href base = own_base(file.path);
  for (const css::UrlUse& found : css::list_urls(file.text)) {
    UrlReference reference = css_reference(found, Carrier::style_sheet, found.span);
    reference.base = &base;
    visit(reference);
  }
  return true;
}

}  // namespace octavo::content
