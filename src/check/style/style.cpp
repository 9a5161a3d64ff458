#include "check/style/style.hpp"

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/style.hpp"
#include "check/overlay/overlay_facts.hpp"
#include "check/style/css_rules.hpp"
#include "content/css_source.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

class DocumentStyles final : public xml::Handler {
 public:
  DocumentStyles(const ResourceContext& resource, Facts& facts)
      : resource_(resource), facts_(facts) {}

  [[nodiscard]] xml::Interest interest_in(const xml::Name& element) const override {
    if (is_style_element(element)) return xml::Interest::content;
    return element.local == "link" ? xml::Interest::tags : xml::Interest::none;
  }

  [[nodiscard]] bool wants_attribute(const xml::Name& attribute) const override {
    return attribute.local == "style";
  }

  void instruction(std::string_view target, std::string_view /*data*/, Span /*span*/) override {
    if (target == "xml-stylesheet" && resource_.media_type == media_type::svg) {
      facts_.of<OverlayFacts>().has_css = true;
    }
  }

  void start(const xml::Tag& tag) override {
    if (is_style_element(tag.name)) element_.emplace();
    if (tag.name.ns != xml::Ns::xhtml) return;
    if (tag.name.local == "link") check_link(tag);
    if (const auto css = tag.attribute("style")) {
      check_css(resource_, facts_, *css, CssForm::attribute, [&](Span) { return tag.span; });
    }
  }

  void text(std::string_view text, Span span) override {
    if (element_) element_->append(text, span);
  }

  void end(const xml::Name& name, Span /*span*/) override {
    if (!element_ || !is_style_element(name)) return;
    if (!element_->text().empty()) facts_.of<OverlayFacts>().has_css = true;
    check_css(resource_, facts_, element_->text(), CssForm::style_sheet,
              [&](Span in_css) { return element_->place(in_css); });
    element_.reset();
  }

 private:
  static bool is_style_element(const xml::Name& name) {
    return name.local == "style" && (name.ns == xml::Ns::xhtml || name.ns == xml::Ns::svg);
  }

  void check_link(const xml::Tag& link) {
    const std::string_view rel = link.value("rel");
    if (contains(to_lower(rel), "stylesheet")) facts_.of<OverlayFacts>().has_css = true;
    if (!resource_.is_epub3()) return;
    if (has_word(rel, "alternate") && has_word(rel, "stylesheet") &&
        link.attribute("title").value_or("").empty()) {
      resource_.findings.add(rule::alternate_style_untitled, link.span, link.value("href"));
    }
    constexpr std::array opposites{std::pair{"vertical", "horizontal"}, std::pair{"day", "night"}};
    for (const auto& [one, other] : opposites) {
      if (has_word(link.value("class"), one) && has_word(link.value("class"), other)) {
        resource_.findings.add(rule::alternate_style_conflict, link.span, one, other);
      }
    }
  }

  const ResourceContext& resource_;
  Facts& facts_;
  std::optional<content::CssSource> element_;  ///< The style element that is open.
};

}  // namespace

void check_style_sheet(const ResourceContext& resource, const DecodedText& source, Facts& facts) {
  const bool is_marked = without_byte_order_mark(source.text).size() < source.text.size();
  if (is_marked && source.encoding == "UTF-32LE") {
    resource.findings.add(rule::css_starts_like_utf16, nowhere);
    return resource.findings.add(rule::css_unreadable_encoding, nowhere, source.encoding);
  }
  if (!is_marked && is_one_of(source.encoding, {"UTF-16LE", "UTF-16BE"}) &&
      source.text.starts_with('@')) {
    return resource.findings.add(rule::css_unreadable_encoding, nowhere, source.encoding);
  }
  // A name with a line break is a @charset rule that lacks a quote, which the parser reports.
  const bool named = !source.encoding.empty() && !contains(source.encoding, "\n");
  if (starts_with_ignoring_case(source.encoding, "UTF-16")) {
    resource.findings.add(rule::css_in_utf16, nowhere);
  } else if (named && source.encoding != "UTF-8") {
    resource.findings.add(rule::css_encoding, nowhere, source.encoding);
  }
  check_css(resource, facts, source.text, CssForm::style_sheet, std::identity());
}

std::unique_ptr<xml::Handler> style_validator(const ResourceContext& resource, Facts& facts) {
  return std::make_unique<DocumentStyles>(resource, facts);
}

}  // namespace octavo::checker
