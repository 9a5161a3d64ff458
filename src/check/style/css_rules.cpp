#include "check/style/css_rules.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/style.hpp"
#include "check/overlay/overlay_facts.hpp"
#include "check/style/css_links.hpp"
#include "check/style/selectors.hpp"
#include "check/style/values.hpp"
#include "syntax/css_parser.hpp"

namespace octavo::checker {
namespace {

using css::Token;
using css::TokenKind;

std::string_view excerpt_of(std::string_view token) { return clip(token, 40); }

/// After a fault in a declaration EPUBCheck skips to a ';' or '}'. If the declaration was
/// `cut_short` by a '}', that one is spent.
bool finds_end_of_declaration(std::string_view rest, bool cut_short) {
  const std::size_t end = rest.find_first_of(";}");
  if (end == std::string_view::npos) return false;
  return !cut_short || rest[end] == ';' ||
         rest.find_first_of(";}", end + 1) != std::string_view::npos;
}

class CssRules final : public css::Handler {
 public:
  CssRules(const ResourceContext& resource, Facts& facts, std::string_view text, CssForm form,
           const std::function<Span(Span)>& place)
      : resource_(resource),
        facts_(facts),
        text_(text),
        in_attribute_(form == CssForm::attribute),
        place_(place),
        links_(resource, facts, text, place) {}

  void at_rule(const css::AtRule& rule) override {
    Block block = inner_block();
    if (rule.is("font-face") && !block.nested) block.font_face = rule.span;
    block.is_page = rule.is("page");
    block.scoped = block.scoped || rule.is("scope");
    if (!block.dropped) check_at_rule(rule);
    blocks_.push_back(block);
    if (!rule.has_block) end_block();
  }

  void style_rule(css::Tokens selectors, const Token& brace) override {
    Block block = inner_block();
    block.dropped = block.dropped || !check_selectors(selectors, brace);
    block.is_style_rule = true;
    blocks_.push_back(block);
  }

  void declaration(const css::Declaration& declaration) override {
    const bool is_rule = passes_for_rule(declaration);
    if (innermost().dropped || (!is_rule && !check_value(declaration))) return;
    admit(is_rule ? Item::rule : Item::declaration, declaration.name, declaration.span);
    innermost().spares_font_face = true;
    check_property(declaration);
    const bool in_font_face = innermost().font_face.placed();
    if (in_font_face) report(rule::font_face_descriptor, declaration.span, declaration.name.text);
    links_.add_those_of(declaration, in_font_face);
  }

  void empty_declaration(Span semicolon) override {
    if (!in_attribute_ && !innermost().dropped) report(rule::css_extra_semicolon, semicolon);
  }

  void end_block() override {
    const Block block = innermost();
    if (block.font_face.placed() && !block.spares_font_face && !block.dropped)
      report(rule::font_face_empty, block.font_face);
    blocks_.pop_back();
    innermost().spares_font_face = innermost().spares_font_face || block.spares_font_face;
    if (blocks_.size() == 1) release_objections();
  }

  void error(const css::SyntaxError& error) override {
    using enum css::SyntaxError::Kind;
    if (innermost().dropped) return;
    if (error.kind == within_value)
      return report(rule::css_value_dropped, error.span, error.reason);
    reject(rule::css_syntax, error.span, error.reason);
    if (error.kind != open_comment) note_bad_declaration(error.span, error.kind == cut_short);
    // The objections so far may all come of a missing brace.
    objections_.clear();
    skips_next_rule_ = error.kind == stray_brace;
  }

  void release_objections() {
    for (const auto& [refusal, place] : std::exchange(objections_, {})) {
      if (place) {
        report(rule::css_token_misplaced, refusal.span, excerpt_of(refusal.token), *place);
      } else {
        report(rule::css_refused, refusal.span, refusal.feature, excerpt_of(refusal.token));
      }
    }
  }

 private:
  enum class Item : std::uint8_t { none, declaration, statement, rule };

  struct Block {
    Span font_face;  ///< Of the rule, if it is a @font-face.
    bool is_style_rule = false;
    bool is_page = false;
    bool nested = false;            ///< It is inside a style rule.
    bool scoped = false;            ///< It is a @scope, or inside one.
    bool dropped = false;           ///< It belongs to a rule with a fault, and is not looked into.
    bool spares_font_face = false;  ///< What it holds keeps a @font-face from counting as empty.
    Item first = Item::none;
  };

  /// What waits for the end of its outermost rule. With a place, it is a fault and no refusal.
  struct Objection {
    CssRefusal refusal;
    std::optional<CssPlace> place;
  };

  Block& innermost() { return blocks_.back(); }

  Block inner_block() {
    const Block& outer = innermost();
    const bool skipped = std::exchange(skips_next_rule_, false);
    return {.nested = outer.nested || outer.is_style_rule,
            .scoped = outer.scoped,
            .dropped = outer.dropped || skipped};
  }

  template <typename Entry, typename... Values>
  void report(const Entry& rule, Span span, const Values&... values) {
    resource_.findings.add(rule, place_(span), values...);
  }

  /// Reports a fault of syntax. EPUBCheck reads no further in an attribute.
  template <typename Entry, typename... Values>
  void reject(const Entry& rule, Span span, const Values&... values) {
    report(rule, span, values...);
    if (in_attribute_) innermost().dropped = true;
  }

  /// What is inside a nested rule is refused with it.
  void object(const CssRefusal& refusal, std::optional<CssPlace> place = {}) {
    if (innermost().nested) return;
    objections_.push_back({refusal, place});
    if (objections_.size() > resource_.options.limits.findings) release_objections();
  }

  /// To EPUBCheck a block holds either declarations or rules, as its first item tells.
  void admit(Item item, const Token& start, Span span) {
    Block& block = innermost();
    if (blocks_.size() == 1) return;
    if (block.first == Item::none) block.first = block.is_style_rule ? Item::declaration : item;
    if ((item == Item::declaration) == (block.first != Item::rule)) return;
    if (block.is_style_rule || block.scoped) {
      object({CssFeature::nesting, span, start.text});
    } else if (block.is_page) {
      object({CssFeature::margin_box, span, start.text});
    } else if (block.first == Item::statement) {
      object({CssFeature::leading_statement, span, start.text});
      block.first = Item::rule;
    } else {
      object({CssFeature::nesting, span, start.text},
             item == Item::declaration ? CssPlace::among_rules : CssPlace::among_declarations);
    }
  }

  /// Where rules may stand, EPUBCheck takes "--a: {b: c}" for one.
  bool passes_for_rule(const css::Declaration& declaration) {
    const Block& block = innermost();
    const css::Tokens value = declaration.value;
    return !value.empty() && value.front().kind == TokenKind::open_curly &&
           value.back().kind == TokenKind::close_curly &&
           is_space(text_[value.front().span.begin - 1]) && !in_attribute_ &&
           !block.is_style_rule && block.first != Item::declaration;
  }

  void check_at_rule(const css::AtRule& rule) {
    const std::string_view keyword = excerpt_of(rule.keyword.text);
    if (in_attribute_)
      return reject(rule::css_token_misplaced, rule.span, keyword, CssPlace::attribute);
    if (blocks_.size() > 1 && (rule.is("import") || rule.is("namespace") || rule.is("charset"))) {
      if (innermost().first == Item::rule)
        return report(rule::css_rule_dropped, rule.span, keyword);
      return reject(rule::css_token_misplaced, rule.span, keyword, CssPlace::block);
    }
    admit(rule.has_block ? Item::rule : Item::statement, rule.keyword, rule.span);
    if (accept(judge_prelude(rule), CssPlace::prelude)) links_.add_those_of(rule);
  }

  bool check_selectors(css::Tokens selectors, const Token& brace) {
    if (in_attribute_) {
      reject(rule::css_token_misplaced, brace.span, brace.text, CssPlace::attribute);
      return false;
    }
    const Block& outer = innermost();
    const SelectorVerdict verdict =
        judge_selectors(selectors, brace, outer.is_style_rule || outer.nested || outer.scoped);
    if (const Token* culprit = verdict.fault) {
      // The parser has reported these.
      if (culprit->kind != TokenKind::semicolon && culprit->kind != TokenKind::bad_string)
        reject(rule::css_selector, culprit->span, excerpt_of(culprit->text));
      return false;
    }
    admit(Item::rule, selectors.front(), {selectors.front().span.begin, brace.span.end});
    if (verdict.overlooked != nullptr)
      report(rule::css_rule_dropped, verdict.overlooked->span, verdict.overlooked->text);
    if (!outer.is_style_rule) {
      for (const CssRefusal& refusal : verdict.refusals) object(refusal);
    }
    note_overlay_classes(selectors);
    return true;
  }

  void note_overlay_classes(css::Tokens selectors) {
    for (const Token& token : selectors) {
      if (token.text == "-epub-media-overlay-active") {
        facts_.of<OverlayFacts>().active_class = place_(token.span);
      } else if (token.text == "-epub-media-overlay-playing") {
        facts_.of<OverlayFacts>().playing_class = place_(token.span);
      }
    }
  }

  bool check_value(const css::Declaration& declaration) {
    if (declaration.value.empty() && !declaration.is_custom()) {
      reject(rule::css_value_missing, declaration.span, excerpt_of(declaration.name.text));
      note_bad_declaration(declaration.span, !declaration.important);
      return false;
    }
    const ValueVerdict verdict = judge_value(declaration);
    return accept(verdict, CssPlace::value) && !(verdict.refusal && innermost().font_face.placed());
  }

  /// False at a fault.
  bool accept(const ValueVerdict& verdict, CssPlace place) {
    if (verdict.refusal) object(*verdict.refusal);
    if (verdict.fault != nullptr)
      reject(rule::css_token_misplaced, verdict.fault->span, excerpt_of(verdict.fault->text),
             place);
    return verdict.fault == nullptr;
  }

  /// EPUBCheck never learns that a @font-face is empty if it runs out of text first.
  void note_bad_declaration(Span span, bool cut_short) {
    Block& block = innermost();
    if (!block.font_face.placed() || block.spares_font_face) return;
    block.spares_font_face = !finds_end_of_declaration(text_.substr(span.end),
                                                       cut_short && !contains(span.in(text_), ";"));
  }

  void check_property(const css::Declaration& declaration) {
    if (declaration.is("position") && declaration.value.front().is(TokenKind::ident, "fixed")) {
      report(rule::css_fixed_position, declaration.span);
    }
    if (resource_.is_epub3() && (declaration.is("direction") || declaration.is("unicode-bidi"))) {
      report(rule::css_direction_property, declaration.span, declaration.name.text);
    }
    if (resource_.options.spec == Spec::epub34) check_prefixes(declaration);
  }

  void check_prefixes(const css::Declaration& declaration) {
    if (starts_with_ignoring_case(declaration.name.text, "-epub-")) {
      report(rule::css_epub_prefix_outdated, declaration.span, declaration.name.text);
    }
    for (const Token& token : declaration.value) {
      if (token.is(TokenKind::ident, "-epub-fullwidth")) {
        report(rule::css_epub_prefix_outdated, token.span, token.text);
      }
    }
  }

  const ResourceContext& resource_;
  Facts& facts_;
  std::string_view text_;
  bool in_attribute_;
  const std::function<Span(Span)>& place_;
  CssLinks links_;
  std::vector<Block> blocks_{Block{}};  ///< The first stands for the text as a whole.
  std::vector<Objection> objections_;
  bool skips_next_rule_ = false;  ///< As EPUBCheck does after a '}' that closes nothing.
};

}  // namespace

void check_css(const ResourceContext& resource, Facts& facts, std::string_view text, CssForm form,
               const std::function<Span(Span)>& place) {
  CssRules rules(resource, facts, text, form, place);
  const auto parse = form == CssForm::attribute ? css::parse_declarations : css::parse_style_sheet;
  parse(text, rules, resource.options.limits);
  rules.release_objections();
}

}  // namespace octavo::checker
