#include "syntax/css_parser.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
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

/// Gathers tokens into an item up to the next ';', '{' or '}' outside brackets. Which of those it
/// is tells a rule from a declaration, so nothing is read twice.
class SheetParser {
 public:
  SheetParser(std::string_view text, bool in_block, Handler& handler, const Limits& limits)
      : text_(text),
        tokenizer_(text),
        starts_in_block_(in_block),
        handler_(handler),
        limits_(limits) {}

  void run() {
    for (Token token = tokenizer_.next(); token.kind != TokenKind::end; token = tokenizer_.next()) {
      check_token(token);
      if (token.kind != TokenKind::whitespace && token.kind != TokenKind::comment) consume(token);
    }
    finish();
  }

 private:
  using Kind = SyntaxError::Kind;

  struct Block {
    Span brace;
    bool has_declarations = false;
    Span first_nested;  ///< The start of the first rule inside it.
  };

  [[nodiscard]] bool in_block() const { return starts_in_block_ || !blocks_.empty(); }
  [[nodiscard]] bool in_at_rule() const {
    return !item_.empty() && item_.front().kind == TokenKind::at_keyword;
  }
  [[nodiscard]] bool in_declaration() const {
    return in_block() && item_.size() >= 2 && item_[0].kind == TokenKind::ident &&
           item_[1].kind == TokenKind::colon;
  }

  /// An item's first error is its only one: the others would follow from it.
  void spoil(Span span, std::string reason, Kind kind = Kind::other) {
    if (!std::exchange(spoilt_, true)) handler_.error({std::move(reason), span, kind});
  }

  void note(Span span, std::string reason) {
    if (!spoilt_) handler_.error({std::move(reason), span, Kind::within_value});
  }

  void check_token(const Token& token) {
    if (token.unclosed && token.kind == TokenKind::comment) {
      spoil(token.span, "the comment is never closed", Kind::open_comment);
    } else if (token.unclosed) {
      spoil(token.span, fmt::format("the {} is never closed",
                                    token.kind == TokenKind::string ? "string" : "url("));
    } else if (token.kind == TokenKind::bad_string) {
      // The fault shows at the line break, so that is part of the span.
      const std::size_t line_break = text_.substr(token.span.end).starts_with("\r\n") ? 2 : 1;
      spoil(Span::between(token.span.begin, token.span.end + line_break),
            "the string is not closed on its line");
    } else if (token.kind == TokenKind::bad_url) {
      note(token.span, "a URL with a space, quote or parenthesis has to be in quotes");
    } else if (token.is_delim('\\')) {
      note(token.span, "the backslash escapes nothing");
    }
  }

  void consume(const Token& token) {
    last_end_ = token.span.end;
    if (token.kind == TokenKind::close_curly) return close_brace(token);
    if (!brackets_.empty()) return add(token);
    const bool is_markup = token.kind == TokenKind::cdo || token.kind == TokenKind::cdc;
    if (is_markup && item_.empty() && !in_block()) return;
    if (token.kind == TokenKind::open_curly &&
        !(in_declaration() && item_.front().text.starts_with("--"))) {
      return open_block(token);
    }
    if (token.kind == TokenKind::semicolon) {
      if (in_block() && item_.empty()) handler_.empty_declaration(token.span);
      if (in_block() || in_at_rule()) return end_item();
      spoil(token.span, "\";\" stands outside any rule; a \"{\" may be missing before it");
    }
    add(token);
  }

  void add(const Token& token) {
    // A token may take thirty times the memory of its text.
    constexpr std::uint64_t always_allowed = 1U << 20U;
    if (item_.size() >= std::max(always_allowed, limits_.document_size / 64)) {
      refuse("the number of tokens in a CSS declaration or selector list", "document-size",
             limits_.document_size);
    }
    item_.push_back(token);
    if (closer_of(token.kind)) {
      require_room_to_nest();
      brackets_.push_back(token);
    } else if (!brackets_.empty() && token.kind == closer_of(brackets_.back().kind)) {
      brackets_.pop_back();
    } else if (token.kind == TokenKind::close_paren || token.kind == TokenKind::close_square) {
      note(token.span, fmt::format("\"{}\" closes nothing", token.text));
    }
  }

  void require_room_to_nest() const {
    if (blocks_.size() + brackets_.size() >= limits_.nesting) {
      refuse("the depth of CSS blocks", "nesting", limits_.nesting);
    }
  }

  void open_block(const Token& brace) {
    require_room_to_nest();
    if (!blocks_.empty() && !blocks_.back().first_nested.placed()) {
      blocks_.back().first_nested = {(item_.empty() ? brace : item_.front()).span.begin,
                                     brace.span.end};
    }
    blocks_.push_back({brace.span, false, nowhere});
    if (in_at_rule()) {
      emit_at_rule(true);
    } else {
      handler_.style_rule(item_, brace);
    }
    start_item();
  }

  void close_brace(const Token& brace) {
    if (!brackets_.empty() && brackets_.back().kind == TokenKind::open_curly) return add(brace);
    abandon_brackets();
    if (blocks_.empty()) spoil(brace.span, "\"}\" closes nothing", Kind::stray_brace);
    end_item();
    if (blocks_.empty()) return;
    blocks_.pop_back();
    handler_.end_block();
  }

  void abandon_brackets() {
    if (brackets_.empty()) return;
    const Token& opener = brackets_.front();
    spoil({opener.span.begin, item_.back().span.end},
          fmt::format("\"{}\" is never closed", clip(opener.text, 40)), Kind::cut_short);
    brackets_.clear();
  }

  void finish() {
    abandon_brackets();
    if (in_at_rule()) spoil(span_of(item_), "the at-rule ends with neither \";\" nor a block");
    const bool end_was_swallowed = spoilt_;
    end_item();
    for (; !blocks_.empty(); blocks_.pop_back()) {
      if (!end_was_swallowed) report_unclosed(blocks_.back());
      handler_.end_block();
    }
  }

  /// Few style sheets nest on purpose, so the brace most likely belongs before the next rule.
  void report_unclosed(const Block& block) {
    if (block.has_declarations && block.first_nested.placed()) {
      handler_.error({"\"}\" is missing before this rule", block.first_nested});
    } else {
      handler_.error({"\"{\" is never closed", {block.brace.begin, last_end_}});
    }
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
      spoil(span_of(item_), fmt::format("the rule that starts with \"{}\" has no block", start));
    } else if (item_.front().kind == TokenKind::ident) {
      spoil(span_of(item_), fmt::format("\":\" has to follow \"{}\"", start),
            item_.size() == 1 ? Kind::cut_short : Kind::other);
    } else {
      spoil(span_of(item_), fmt::format("a property name cannot start with \"{}\"", start));
    }
  }

  void emit_at_rule(bool has_block) {
    handler_.at_rule({item_.front(), Tokens(item_).subspan(1), has_block, span_of(item_)});
  }

  void emit_declaration() {
    if (!blocks_.empty()) blocks_.back().has_declarations = true;
    const Tokens value = Tokens(item_).subspan(2);
    const bool important = value.size() >= 2 && value[value.size() - 2].is_delim('!') &&
                           value.back().is(TokenKind::ident, "important");
    handler_.declaration({item_.front(), value.first(value.size() - (important ? 2 : 0)), important,
                          span_of(item_)});
  }

  std::string_view text_;
  Tokenizer tokenizer_;
  bool starts_in_block_;
  Handler& handler_;
  const Limits& limits_;
  std::vector<Token> item_;
  std::vector<Token> brackets_;  ///< Those open in the item.
  std::vector<Block> blocks_;
  bool spoilt_ = false;
  std::uint32_t last_end_ = 0;  ///< Of the last token that is no whitespace or comment.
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
