#include "check/style/selectors.hpp"

#include "base/strings.hpp"

namespace octavo::checker {
namespace {

/// Each function takes what it has recognised, and returns false at a fault.
class SelectorReader {
 public:
  using Kind = css::TokenKind;

  SelectorReader(css::Tokens tokens, bool nested) : tokens_(tokens), nested_(nested) {}

  std::optional<std::size_t> find_fault() {
    if (nested_) take_delim(">+~");
    while (at_ < tokens_.size()) {
      if (!step()) return at_;
    }
    return complete_ ? std::nullopt : std::optional(at_);
  }

 private:
  [[nodiscard]] const css::Token& peek(std::size_t ahead = 0) const {
    static constexpr css::Token end;
    return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : end;
  }

  bool take_if(bool wanted) {
    if (wanted) ++at_;
    return wanted;
  }
  bool take(Kind kind) { return take_if(peek().kind == kind); }
  bool take_delim(std::string_view choices) {
    return take_if(peek().kind == Kind::delim && contains(choices, peek().text));
  }

  bool step() {
    if (complete_ && take(Kind::comma)) {
      complete_ = false;
      if (nested_) take_delim(">+~");
    } else if (complete_ && take_delim(">+~")) {
      complete_ = false;
    } else if (complete_ && negations_ > 0 && take(Kind::close_paren)) {
      --negations_;
    } else {
      complete_ = true;
      return simple_selector();
    }
    return true;
  }

  bool simple_selector() {
    if (take(Kind::colon)) return pseudo_class();
    if (take(Kind::open_square)) return attribute_selector();
    if (peek().is_delim('.')) {
      const bool named = peek(1).kind == Kind::ident || peek(1).text.starts_with('-');
      if (!named || peek(1).span.begin != peek().span.end) return false;
      at_ += 2;
      return true;
    }
    // A percentage selects a keyframe.
    return take(Kind::ident) || take(Kind::hash) || take(Kind::percentage) || take_delim("*|&");
  }

  bool pseudo_class() {
    // In a nested rule, "a: b" is a declaration that lacks its ';'.
    if (nested_ && peek().span.begin != tokens_[at_ - 1].span.end) return false;
    take(Kind::colon);
    if (take_if(peek().is(Kind::function, "not"))) {
      ++negations_;
      complete_ = false;
      return true;
    }
    // EPUBCheck takes any token for the name.
    if (!take(Kind::function)) return take_if(peek().kind != Kind::end);
    for (std::size_t depth = 1; depth > 0 && at_ < tokens_.size(); ++at_) {
      if (peek().kind == Kind::function || peek().kind == Kind::open_paren) ++depth;
      if (peek().kind == Kind::close_paren) --depth;
    }
    return true;
  }

  bool attribute_selector() {
    if (peek(1).is_delim('|') && !peek(2).is_delim('=') && !take(Kind::ident)) take_delim("*");
    take_delim("|");
    if (!take(Kind::ident)) return false;
    if (take(Kind::close_square)) return true;
    take_delim("~|^$*");
    if (!take_delim("=") || !(take(Kind::ident) || take(Kind::string))) return false;
    take_if(peek().is(Kind::ident, "i") || peek().is(Kind::ident, "s"));
    return take(Kind::close_square);
  }

  css::Tokens tokens_;
  bool nested_;
  std::size_t at_ = 0;
  std::size_t negations_ = 0;  ///< How many ":not(" are open.
  bool complete_ = false;      ///< The selector may end here.
};

}  // namespace

std::optional<std::size_t> find_selector_fault(css::Tokens tokens, bool nested) {
  return SelectorReader(tokens, nested).find_fault();
}

}  // namespace octavo::checker
