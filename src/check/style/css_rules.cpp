#include "check/style/css_rules.hpp"

#include <cstddef>
#include <vector>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/style.hpp"
#include "check/overlay/overlay_facts.hpp"
#include "check/style/selectors.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_parser.hpp"

namespace octavo::checker {
namespace {

using css::Token;
using css::TokenKind;

std::string_view excerpt_of(const Token& token) { return clip(token.text, 40); }

/// The tokens of the URLs in a value. As in EPUBCheck, those in another function do not count.
std::vector<const Token*> url_tokens_of(css::Tokens tokens) {
  std::vector<const Token*> urls;
  int depth = 0;
  for (const Token& token : tokens) {
    const bool is_bare = token.kind == TokenKind::url || token.kind == TokenKind::bad_url;
    const bool is_quoted = depth == 1 && token.kind == TokenKind::string &&
                           (&token - 1)->is(TokenKind::function, "url");
    if ((is_bare && depth == 0) || is_quoted) urls.push_back(&token);
    if (token.kind == TokenKind::function || token.kind == TokenKind::open_paren) ++depth;
    if (token.kind == TokenKind::close_paren && depth > 0) --depth;
  }
  return urls;
}

/// The first token that no value of a standard property can have, or null.
const Token* misplaced_token_of(css::Tokens value) {
  bool conditional = false;  // The branches of if() are separated by semicolons.
  for (std::size_t i = 0; i < value.size(); ++i) {
    const TokenKind kind = value[i].kind;
    conditional = conditional || value[i].is(TokenKind::function, "if");
    const bool after_url = i >= 2 && value[i - 2].is(TokenKind::function, "url");
    if (kind == TokenKind::at_keyword || kind == TokenKind::cdo || kind == TokenKind::cdc ||
        (kind == TokenKind::semicolon && !conditional) ||
        (after_url && kind != TokenKind::close_paren)) {
      return &value[i];
    }
  }
  return nullptr;
}

class CssRules final : public css::Handler {
 public:
  CssRules(const ResourceContext& resource, Facts& facts, CssForm form,
           const std::function<Span(Span)>& place)
      : resource_(resource),
        facts_(facts),
        in_attribute_(form == CssForm::attribute),
        place_(place) {}

  void at_rule(const css::AtRule& rule) override {
    Block block = innermost();
    block.font_face = rule.is("font-face") && !block.nests ? rule.span : nowhere;
    block.has_content = false;
    block.nests = block.nests || rule.is("scope");
    if (!block.dropped) check_at_rule(rule);
    blocks_.push_back(block);
    if (!rule.has_block) end_block();
  }

  void style_rule(css::Tokens selectors, const Token& brace) override {
    const bool kept = !innermost().dropped && check_selectors(selectors, brace);
    blocks_.back().has_content = blocks_.back().has_content || kept;
    blocks_.push_back({.font_face = nowhere, .nests = true, .dropped = !kept});
  }

  void declaration(const css::Declaration& declaration) override {
    blocks_.back().has_content = true;
    if (innermost().dropped || !check_value(declaration)) return;
    check_property(declaration);
    const bool in_font_face = innermost().font_face.placed();
    if (in_font_face) report(rule::font_face_descriptor, declaration.span, declaration.name.text);
    for (const Token* url : url_tokens_of(declaration.value)) {
      const bool added = add_url(*url, in_font_face ? Use::font : Use::generic, declaration.span);
      if (added && in_font_face && declaration.is("src")) check_font_type(*url);
    }
  }

  void empty_declaration(Span semicolon) override {
    if (!in_attribute_ && !innermost().dropped) report(rule::css_extra_semicolon, semicolon);
  }

  void end_block() override {
    const Block& block = innermost();
    if (block.font_face.placed() && !block.has_content && !block.dropped) {
      report(rule::font_face_empty, block.font_face);
    }
    blocks_.pop_back();
  }

  void error(const css::SyntaxError& error) override {
    if (innermost().dropped) return;
    if (error.within_value) return report(rule::css_value_dropped, error.span, error.reason);
    reject(rule::css_syntax, error.span, error.reason);
  }

 private:
  struct Block {
    Span font_face;        ///< Of the rule, if it is a @font-face.
    bool nests = false;    ///< Rules in it are nested rules.
    bool dropped = false;  ///< It belongs to a rule with a fault, and is not looked into.
    bool has_content = false;
  };

  [[nodiscard]] const Block& innermost() const { return blocks_.back(); }

  template <typename Entry, typename... Values>
  void report(const Entry& rule, Span span, const Values&... values) {
    resource_.findings.add(rule, place_(span), values...);
  }

  /// Reports a fault of syntax. EPUBCheck reads no further in an attribute.
  template <typename Entry, typename... Values>
  void reject(const Entry& rule, Span span, const Values&... values) {
    report(rule, span, values...);
    if (in_attribute_) blocks_.back().dropped = true;
  }

  void check_at_rule(const css::AtRule& rule) {
    const bool is_import = rule.is("import");
    const bool is_namespace = rule.is("namespace");
    if (in_attribute_ ||
        (blocks_.size() > 1 && (is_import || is_namespace || rule.is("charset")))) {
      return reject(rule::css_token_misplaced, rule.span, excerpt_of(rule.keyword),
                    in_attribute_ ? "a style attribute" : "a block");
    }
    if (is_import && rule.prelude.empty()) return report(rule::css_url_empty, rule.span);
    const TokenKind first = rule.prelude.empty() ? TokenKind::end : rule.prelude.front().kind;
    if (is_import && (first == TokenKind::string || first == TokenKind::bad_string)) {
      add_url(rule.prelude.front(), Use::stylesheet, rule.span);
    } else if (!is_namespace) {
      for (const Token* url : url_tokens_of(rule.prelude)) {
        add_url(*url, is_import ? Use::stylesheet : Use::generic, rule.span);
      }
    }
  }

  bool check_selectors(css::Tokens selectors, const Token& brace) {
    if (in_attribute_) {
      reject(rule::css_token_misplaced, brace.span, brace.text, "a style attribute");
      return false;
    }
    if (const auto fault = find_selector_fault(selectors, innermost().nests)) {
      const Token& culprit = *fault < selectors.size() ? selectors[*fault] : brace;
      // The parser has reported these.
      if (culprit.kind != TokenKind::semicolon && culprit.kind != TokenKind::bad_string) {
        reject(rule::css_selector, culprit.span, excerpt_of(culprit));
      }
      return false;
    }
    for (const Token& token : selectors) {
      if (token.text == "-epub-media-overlay-active") {
        facts_.of<OverlayFacts>().active_class = place_(token.span);
      } else if (token.text == "-epub-media-overlay-playing") {
        facts_.of<OverlayFacts>().playing_class = place_(token.span);
      }
    }
    return true;
  }

  bool check_value(const css::Declaration& declaration) {
    if (declaration.is_custom()) return true;
    if (declaration.value.empty()) {
      reject(rule::css_value_missing, declaration.span, excerpt_of(declaration.name));
      return false;
    }
    const Token* culprit = misplaced_token_of(declaration.value);
    if (culprit != nullptr) {
      reject(rule::css_token_misplaced, culprit->span, excerpt_of(*culprit), "this value");
    }
    return culprit == nullptr;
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

  /// Takes the URL as written, as EPUBCheck does: a backslash in one is nearly always a Windows
  /// path, and no escape. The reference reaches from the start of its declaration or rule.
  bool add_url(const Token& token, Use use, Span owner) {
    std::string_view url = trim(token.written_value());
    if (token.kind == TokenKind::bad_url && (url.ends_with('"') || url.ends_with('\''))) {
      url.remove_suffix(1);
    }
    if (url.empty()) {
      report(token.kind == TokenKind::url ? rule::css_url_unwritten : rule::css_url_empty,
             token.span);
    }
    if (url.empty() || url.starts_with('#')) return false;
    return add_reference(resource_, facts_, use, url, place_({owner.begin, token.span.end}))
        .has_value();
  }

  /// Judges the reference that was added last.
  void check_font_type(const Token& url) {
    if (resource_.rendition == nullptr) return;
    const Reference font = facts_.references[facts_.references.size() - 1];
    const opf::Item* item = resource_.rendition->package.item_by_path(font.path);
    // A fragment picks a font out of an SVG file or a collection, and EPUBCheck lets that pass.
    if (font.fragment || (item == nullptr && font.home != Home::data_url)) return;
    const std::string_view type = item != nullptr ? item->media_type : font.path;
    if (resource_.is_epub3() ? media_type::is_core_font(type) : media_type::is_font(type)) return;
    resource_.findings.add(rule::font_type_not_core, font.span, clip(url.written_value(), 80),
                           type);
  }

  const ResourceContext& resource_;
  Facts& facts_;
  bool in_attribute_;
  const std::function<Span(Span)>& place_;
  std::vector<Block> blocks_{Block{}};  ///< The first stands for the text as a whole.
};

}  // namespace

void check_css(const ResourceContext& resource, Facts& facts, std::string_view text, CssForm form,
               const std::function<Span(Span)>& place) {
  CssRules rules(resource, facts, form, place);
  const auto parse = form == CssForm::attribute ? css::parse_declarations : css::parse_style_sheet;
  parse(text, rules, resource.options.limits);
}

}  // namespace octavo::checker
