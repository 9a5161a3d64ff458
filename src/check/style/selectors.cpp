#include "check/style/selectors.hpp"

#include <cstddef>
#include <utility>

#include "base/strings.hpp"

namespace octavo::checker {
namespace {

/// Each function takes what it has recognised, and returns false at a fault.
class SelectorReader {
 public:
  using Kind = css::TokenKind;

  SelectorReader(css::Tokens tokens, const css::Token& brace, bool relative)
      : tokens_(tokens), brace_(brace), relative_(relative) {}

  SelectorVerdict judge() {
    start_selector();
    bool sound = true;
    while (sound && at_ < tokens_.size()) sound = step() && check_gap();
    if (!sound || !complete_) verdict_.fault = &peek();
    return std::move(verdict_);
  }

 private:
  enum class List : bool { plain, of_has };

  [[nodiscard]] const css::Token& peek(std::size_t ahead = 0) const {
    return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : brace_;
  }
  [[nodiscard]] const css::Token& last() const { return tokens_[at_ - 1]; }
  /// What stands between the last token and the next.
  [[nodiscard]] std::string_view gap() const { return CssRefusal::text_between(last(), peek()); }
  [[nodiscard]] bool at_delim(std::string_view choices) const {
    return peek().kind == Kind::delim && contains(choices, peek().text);
  }

  bool take_if(bool wanted) {
    if (wanted) ++at_;
    return wanted;
  }
  bool take(Kind kind) { return take_if(at_ < tokens_.size() && peek().kind == kind); }
  bool take_delim(std::string_view choices) { return take_if(at_delim(choices)); }
  bool take_refused(bool wanted, CssFeature feature) {
    if (wanted) verdict_.refusals.push_back(CssRefusal::at(peek(), feature));
    return take_if(wanted);
  }

  void start_selector() {
    complete_ = false;
    if (lists_.empty()) {
      take_refused(relative_ && at_delim(">+~"), CssFeature::nesting);
    } else if (lists_.back() == List::of_has) {
      take_refused(at_delim(">+~"), CssFeature::pseudo_class_argument);
    }
  }

  bool step() {
    if (complete_ && take(Kind::comma)) {
      start_selector();
    } else if (complete_ && take_combinator()) {
      complete_ = false;
    } else if (complete_ && !lists_.empty() && take(Kind::close_paren)) {
      lists_.pop_back();
    } else {
      complete_ = true;
      return simple_selector();
    }
    return true;
  }

  bool take_combinator() {
    if (peek(1).is_delim('|') && take_refused(at_delim("|"), CssFeature::column_combinator))
      return take_delim("|");
    return take_refused(starts_unicode_range(), CssFeature::plus_after_u) || take_delim(">+~");
  }

  /// EPUBCheck takes the selector u+a for a range of characters.
  [[nodiscard]] bool starts_unicode_range() const {
    return at_delim("+") && last().is(Kind::ident, "u") && gap().empty() &&
           (at_ < 2 || !tokens_[at_ - 2].is_delim('.')) && peek(1).span.begin == peek().span.end &&
           hex_value(peek(1).text.front()) >= 0;
  }

  /// EPUBCheck wants whitespace between a comment and the selectors on either side of it.
  bool check_gap() {
    const std::string_view between = gap();
    if (!complete_ || between.empty() || last().kind == Kind::colon) return true;
    const bool continues = at_ < tokens_.size() && !at_delim(">+~") && peek().kind != Kind::comma &&
                           peek().kind != Kind::close_paren;
    const bool touches_last = between.starts_with("/*");
    const bool touches_next = continues && between.ends_with("*/");
    if (touches_last || touches_next)
      verdict_.refusals.push_back(CssRefusal::between(last(), peek()));
    // A comment alone is no combinator.
    const bool is_one_comment = touches_last && between.find("*/", 2) == between.size() - 2;
    return !is_one_comment || peek().kind != Kind::ident;
  }

  bool simple_selector() {
    if (take(Kind::colon)) return pseudo_class();
    if (take(Kind::open_square)) return attribute_selector();
    if (take_delim("|")) return gap().empty() && (take(Kind::ident) || take_delim("*"));
    if (at_delim(".")) {
      const bool named = peek(1).kind == Kind::ident || peek(1).text.starts_with('-');
      if (!named || peek(1).span.begin != peek().span.end) return false;
      at_ += 2;
      return true;
    }
    // A percentage selects a keyframe.
    return take(Kind::ident) || take(Kind::hash) || take(Kind::percentage) || take_delim("*") ||
           take_refused(at_delim("&"), CssFeature::nesting);
  }

  bool pseudo_class() {
    if (gap().empty()) take(Kind::colon);
    if (peek().kind == Kind::function && gap().empty()) return functional_pseudo_class();
    // EPUBCheck takes any token for the name, and even whitespace.
    const bool spaced = !gap().empty() && is_space(gap().front());
    // In a nested rule, "a: b" is a declaration that lacks its ';'.
    if (spaced && relative_) return false;
    if (spaced || peek().kind != Kind::ident) verdict_.overlooked = &last();
    return !gap().empty() || take_if(at_ < tokens_.size());
  }

  bool functional_pseudo_class() {
    const css::Token& function = tokens_[at_++];
    const bool is_has = function.is(Kind::function, "has");
    const bool is_forgiving =
        function.is(Kind::function, "is") || function.is(Kind::function, "where");
    if (!is_has && !is_forgiving && !function.is(Kind::function, "not")) return plain_arguments();
    const bool is_empty = peek().kind == Kind::close_paren;
    if (take_if(is_empty && is_has) ||
        take_refused(is_empty && is_forgiving, CssFeature::pseudo_class_argument))
      return true;
    lists_.push_back(is_has ? List::of_has : List::plain);
    complete_ = false;
    if (is_has) take_delim(">+~");
    return true;
  }

  /// EPUBCheck knows names, numbers, strings and signs here.
  bool plain_arguments() {
    bool refused = false;
    for (std::size_t depth = 1; depth > 0 && at_ < tokens_.size(); ++at_) {
      const Kind kind = peek().kind;
      if (kind == Kind::function || kind == Kind::open_paren) ++depth;
      if (kind == Kind::close_paren) --depth;
      const bool is_plain = kind == Kind::ident || kind == Kind::number || kind == Kind::string ||
                            kind == Kind::dimension || kind == Kind::percentage ||
                            kind == Kind::function || kind == Kind::close_paren || at_delim("+-");
      if (!is_plain && !std::exchange(refused, true))
        verdict_.refusals.push_back(CssRefusal::at(peek(), CssFeature::pseudo_class_argument));
    }
    return true;
  }

  bool attribute_selector() {
    const bool has_prefix = peek(1).is_delim('|') && !peek(2).is_delim('=');
    if (has_prefix && !((take(Kind::ident) || take_delim("*")) && gap().empty())) return false;
    if (take_delim("|") && !gap().empty()) return false;
    if (!take(Kind::ident)) return false;
    if (take(Kind::close_square)) return true;
    if (take_delim("~|^$*") && !gap().empty()) return false;
    if (!take_delim("=") || !(take(Kind::ident) || take(Kind::string))) return false;
    take_refused(peek().is(Kind::ident, "i") || peek().is(Kind::ident, "s"),
                 CssFeature::attribute_flag);
    return take(Kind::close_square);
  }

  css::Tokens tokens_;
  const css::Token& brace_;
  bool relative_;
  std::size_t at_ = 0;
  std::vector<List> lists_;  ///< The open pseudo-classes that hold selectors.
  bool complete_ = false;    ///< The selector may end here.
  SelectorVerdict verdict_;
};

}  // namespace

SelectorVerdict judge_selectors(css::Tokens tokens, const css::Token& brace, bool relative) {
  return SelectorReader(tokens, brace, relative).judge();
}

}  // namespace octavo::checker
