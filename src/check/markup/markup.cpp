#include "check/markup/markup.hpp"

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "check/catalogue/markup.hpp"
#include "check/markup/aria.hpp"
#include "check/markup/grammars.hpp"
#include "check/markup/held_findings.hpp"
#include "check/markup/html_rules.hpp"
#include "check/markup/ids.hpp"
#include "check/markup/nesting.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace markup {
namespace {

/// Holds each island of SVG to the grammar that EPUB 3 only advises.
class SvgAdvice final : public xml::Handler {
 public:
  explicit SvgAdvice(const Findings& findings) : findings_(findings) {}

  void start(const xml::Tag& tag) override {
    if (depth_ == 0 && tag.name.ns != xml::Ns::svg) return;
    if (!validator_)
      validator_ = advised_svg_grammar().validator(findings_, &rule::svg_not_conforming);
    ++depth_;
    validator_->start(tag);
  }

  void end(const xml::Name& name, Span span) override {
    if (depth_ == 0) return;
    --depth_;
    validator_->end(name, span);
  }

  void text(std::string_view text, Span span) override {
    if (depth_ > 0) validator_->text(text, span);
  }

 private:
  Findings findings_;
  std::unique_ptr<xml::Handler> validator_;
  std::size_t depth_ = 0;
};

AriaContext aria_context_in(const xml::Name& parent) {
  if (parent.is(xml::Ns::xhtml, "head")) return AriaContext::in_head;
  return parent.is(xml::Ns::xhtml, "menu") ? AriaContext::in_menu : AriaContext::other;
}

class MarkupValidator final : public xml::Handler {
 public:
  MarkupValidator(const ResourceContext& resource, DocumentKind kind)
      : findings_(resource.findings),
        held_(findings_),
        spec_(resource.options.spec),
        has_aria_(resource.is_epub3()),
        grammar_(required_grammar(kind, resource.version, spec_).validator(findings_)),
        ids_(findings_, kind == DocumentKind::xhtml && resource.is_epub3()
                            ? IdRules::References::checked
                            : IdRules::References::ignored) {
    if (kind == DocumentKind::xhtml) nesting_.emplace(held_, resource.version);
    if (kind == DocumentKind::xhtml && resource.is_epub3()) html_.emplace(held_, spec_);
    if (resource.is_epub3() && findings_.wants(rule::svg_not_conforming)) svg_.emplace(findings_);
  }

  void start(const xml::Tag& tag) override {
    each([&](auto& part) { part.start(tag); });
    if (has_aria_ && tag.name.ns == xml::Ns::xhtml && !tag.attributes.empty())
      check_aria(tag, contexts_.back(), spec_, findings_);
    contexts_.push_back(aria_context_in(tag.name));
  }

  void end(const xml::Name& name, Span span) override {
    each([&](auto& part) { part.end(name, span); });
    contexts_.pop_back();
  }

  void text(std::string_view text, Span span) override {
    each([&](auto& part) { part.text(text, span); });
  }

  void finish() override {
    each([](auto& part) { part.finish(); });
    held_.release();
  }

 private:
  // By their own types, so that the events that a part ignores cost nothing.
  template <typename Event>
  void each(const Event& event) {
    event(*grammar_);
    event(ids_);
    if (nesting_) event(*nesting_);
    if (html_) event(*html_);
    if (svg_) event(*svg_);
  }

  Findings findings_;
  HeldFindings held_;
  Spec spec_;
  bool has_aria_;
  std::vector<AriaContext> contexts_{AriaContext::other};  ///< In each open element.
  std::unique_ptr<xml::Handler> grammar_;
  IdRules ids_;
  std::optional<NestingRules> nesting_;
  std::optional<HtmlRules> html_;
  std::optional<SvgAdvice> svg_;
};

}  // namespace
}  // namespace markup

std::unique_ptr<xml::Handler> markup_validator(const ResourceContext& resource, Facts& /*facts*/) {
  using markup::DocumentKind;
  const auto kind =
      resource.media_type == media_type::svg ? DocumentKind::svg : DocumentKind::xhtml;
  return std::make_unique<markup::MarkupValidator>(resource, kind);
}

}  // namespace octavo::checker
