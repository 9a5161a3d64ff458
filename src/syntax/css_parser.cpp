#include "syntax/css_parser.hpp"

#include <optional>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/fail.hpp"
#include "base/unicode.hpp"

namespace octavo::css {
namespace {

std::optional<TokenKind> closer_of(TokenKind kind) {
  if (kind == TokenKind::open_paren || kind == TokenKind::function) return TokenKind::close_paren;
  if (kind == TokenKind::open_square) return TokenKind::close_square;
  if (kind == TokenKind::open_curly) return TokenKind::close_curly;
  return std::nullopt;
}

bool is_closer(TokenKind kind) {
  return kind == TokenKind::close_paren || kind == TokenKind::close_square ||
         kind == TokenKind::close_curly;
}

/// Gathers tokens into an item up to the next ';', '{' or '}' outside brackets. Which of those it
/// is tells a rule from a declaration, so nothing is read twice.
class SheetParser {
 public:
  SheetParser(std::string_view text, bool in_block, Handler& handler, const Limits& limits)
      : tokenizer_(text), starts_in_block_(in_block), handler_(handler), limits_(limits) {}

  void run() {
    for (Token token = tokenizer_.next(); token.kind != TokenKind::end; token = tokenizer_.next()) {
      check_token(token);
      if (token.kind != TokenKind::whitespace && token.kind != TokenKind::comment) consume(token);
    }
    if (!brackets_.empty()) report_unclosed(brackets_.front());
    end_item();
    if (!blocks_.empty() && !cut_short_) report_unclosed(blocks_.back());
    for (; !blocks_.empty(); blocks_.pop_back()) handler_.end_block();
  }

 private:
  [[nodiscard]] bool in_block() const { return starts_in_block_ || !blocks_.empty(); }
  [[nodiscard]] bool in_at_rule() const {
    return !item_.empty() && item_.front().kind == TokenKind::at_keyword;
  }
  [[nodiscard]] bool in_declaration() const {
    return in_block() && item_.size() >= 2 && item_[0].kind == TokenKind::ident &&
           item_[1].kind == TokenKind::colon;
  }

  /// An item's first error is its only one: the others would follow from it.
  void report(Span span, std::string reason) {
    if (!std::exchange(spoilt_, true)) handler_.error({std::move(reason), span});
  }

  void report_unclosed(const Token& opener) {
    report(opener.span, fmt::format("\"{}\" is never closed", clip(opener.text, 40)));
    cut_short_ = true;
  }

  void check_token(const Token& token) {
    if (token.unclosed) {
      const char* what = token.kind == TokenKind::string ? "string" : "url(";
      handler_.error({fmt::format("the {} is never closed",
                                  token.kind == TokenKind::comment ? "comment" : what),
                      token.span});
      cut_short_ = true;
    } else if (token.kind == TokenKind::bad_string) {
      report(token.span, "the string is not closed on its line");
    } else if (token.kind == TokenKind::bad_url) {
      report(token.span, "a URL with a space, quote or parenthesis has to be in quotes");
    } else if (token.is_delim('\\')) {
      report(token.span, "the backslash escapes nothing");
    }
  }

  void consume(const Token& token) {
    if (!brackets_.empty()) return add(token);
    switch (token.kind) {
      case TokenKind::open_curly:
        if (in_declaration() && item_.front().text.starts_with("--")) break;
        return open_block(token);
      case TokenKind::close_curly:
        if (blocks_.empty()) break;
        end_item();
        blocks_.pop_back();
        return handler_.end_block();
      case TokenKind::semicolon:
        if (in_block() || in_at_rule()) return end_item();
        report(token.span, "\";\" stands outside any rule");
        break;
      case TokenKind::cdo:
      case TokenKind::cdc:
        if (item_.empty() && !in_block()) return;
        break;
      default:
        break;
    }
    add(token);
  }

  void add(const Token& token) {
    item_.push_back(token);
    if (closer_of(token.kind)) {
      push(brackets_, token);
    } else if (!brackets_.empty() && token.kind == closer_of(brackets_.back().kind)) {
      brackets_.pop_back();
    } else if (is_closer(token.kind)) {
      report(token.span, fmt::format("\"{}\" closes nothing", token.text));
    }
  }

  void push(std::vector<Token>& stack, const Token& opener) {
    if (blocks_.size() + brackets_.size() >= limits_.nesting) {
      refuse("the depth of CSS blocks", "nesting", limits_.nesting);
    }
    stack.push_back(opener);
  }

  void open_block(const Token& brace) {
    push(blocks_, brace);
    if (in_at_rule()) {
      emit_at_rule(true);
    } else {
      handler_.style_rule(item_, brace.span);
    }
    start_item();
  }

  void end_item() {
    if (!item_.empty() && !spoilt_) emit_statement();
    start_item();
  }

  void start_item() {
    item_.clear();
    spoilt_ = false;
  }

  void emit_statement() {
    if (in_at_rule()) return emit_at_rule(false);
    if (in_declaration()) return emit_declaration();
    const std::string_view start = clip(item_.front().text, 40);
    if (!in_block()) {
      report(span_of(item_), fmt::format("the rule that starts with \"{}\" has no block", start));
    } else if (item_.front().kind == TokenKind::ident) {
      report(span_of(item_), fmt::format("\":\" has to follow \"{}\"", start));
    } else {
      report(span_of(item_), fmt::format("a property name cannot start with \"{}\"", start));
    }
  }

  void emit_at_rule(bool has_block) {
    handler_.at_rule({item_.front(), Tokens(item_).subspan(1), has_block, span_of(item_)});
  }

  void emit_declaration() {
    const Tokens value = Tokens(item_).subspan(2);
    const bool important = value.size() >= 2 && value[value.size() - 2].is_delim('!') &&
                           value.back().is(TokenKind::ident, "important");
    handler_.declaration({item_.front(), value.first(value.size() - (important ? 2 : 0)), important,
                          span_of(item_)});
  }

  Tokenizer tokenizer_;
  bool starts_in_block_;
  Handler& handler_;
  const Limits& limits_;
  std::vector<Token> item_;
  std::vector<Token> brackets_;  ///< Those open in the item.
  std::vector<Token> blocks_;    ///< The braces of the open rules.
  bool spoilt_ = false;
  bool cut_short_ = false;  ///< Something swallowed the end of the text, and was reported.
};

}  // namespace

Span span_of(Tokens tokens) {
  return tokens.empty() ? nowhere : Span{tokens.front().span.begin, tokens.back().span.end};
}

void parse_style_sheet(std::string_view text, Handler& handler, const Limits& limits) {
  SheetParser(text, false, handler, limits).run();
}

void parse_declarations(std::string_view text, Handler& handler, const Limits& limits) {
  SheetParser(text, true, handler, limits).run();
}

}  // namespace octavo::css
