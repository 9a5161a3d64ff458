#include <optional>
#include <type_traits>
#include <utility>

#include "base/decimal.hpp"
#include "base/fail.hpp"
#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "syntax/cfi.hpp"

namespace octavo::cfi {
namespace {

/// One function for each production of the grammar (CFI 1.1, "Syntax").
class CfiParser {
 public:
  CfiParser(std::string_view text, const Limits& limits) : text_(text), limits_(limits) {}

  Expression fragment() {
    expect("epubcfi(");
    if (!at('/')) reject("expected \"/\"");
    Expression expression{.start = local_path({})};
    if (at(',')) expression = range(expression.start);
    expect(")");
    if (next_ != text_.size()) reject("expected nothing more");
    return expression;
  }

 private:
  Expression range(const Path& parent) {
    if (parent.offset) reject("the parent path of a range must end with a step");
    expect(",");
    Path start = local_path(parent);
    expect(",");
    Path end = local_path(parent);
    if (std::is_gt(compare(start, end))) reject("the range ends before it starts");
    return {std::move(start), std::move(end)};
  }

  Path local_path(Path path) {
    while (true) {
      const bool indirect = take('!');
      if (take('/')) {
        if (path.steps.size() >= limits_.nesting) refuse("a CFI", "nesting", limits_.nesting);
        path.steps.push_back({indirect, integer(), assertion()});
      } else if (at(':') || at('~') || at('@')) {
        path.offset = offset(indirect);
        return path;
      } else {
        if (indirect) reject("expected a step or an offset");
        return path;
      }
    }
  }

  Offset offset(bool indirect) {
    Offset result{.indirect = indirect};
    if (take(':')) {
      result.character = integer();
    } else {
      if (take('~')) result.seconds = number();
      if (take('@')) {
        const double x = percentage();
        expect(":");
        result.point = {x, percentage()};
      }
    }
    result.assertion = assertion();
    return result;
  }

  Assertion assertion() {
    Assertion result;
    if (!take('[')) return result;
    result.first = value();
    if (take(',')) {
      result.second = value();
      if (result.second.empty()) reject("expected text after the comma");
    }
    if (at(';')) result.parameters = parameters();
    if (result == Assertion{}) reject("expected an assertion");
    expect("]");
    return result;
  }

  // The grammar wants "=" escaped too, but the prose does not, and here it is never ambiguous.
  std::string value() {
    std::string unescaped;
    while (next_ < text_.size() && !at_one_of("[](),;")) {
      if (take('^') && !at_one_of("^[](),;=")) reject("only ^ [ ] ( ) , ; = can be escaped");
      unescaped += text_[next_++];
    }
    return unescaped;
  }

  std::string_view parameters() {
    const std::size_t begin = next_;
    while (take(';') || take(',')) value();
    return since(begin);
  }

  std::string_view digits() {
    const std::size_t begin = next_;
    while (next_ < text_.size() && is_digit(text_[next_])) ++next_;
    if (next_ == begin) reject("expected a number");
    return since(begin);
  }

  std::string_view whole_part() {
    const std::string_view whole = digits();
    if (whole.size() > 1 && whole.front() == '0') reject("a number must not have leading zeros");
    return whole;
  }

  std::uint32_t integer() { return converted<std::uint32_t>(whole_part()); }

  double number() {
    const std::size_t begin = next_;
    whole_part();
    if (take('.') && digits().back() == '0') reject("a fraction must not have trailing zeros");
    return converted<double>(since(begin));
  }

  double percentage() {
    const double percent = number();
    if (percent > 100) reject("a spatial offset must be from 0 to 100");
    return percent;
  }

  template <typename Number>
  [[nodiscard]] Number converted(std::string_view written) const {
    std::optional<Number> result;
    if constexpr (std::is_integral_v<Number>) {
      result = parse_integer<Number>(written);
    } else {
      result = parse_decimal(written);
    }
    if (!result) reject("the number is out of range");
    return *result;
  }

  [[nodiscard]] std::string_view since(std::size_t begin) const {
    return text_.substr(begin, next_ - begin);
  }
  [[nodiscard]] bool at(char c) const { return next_ < text_.size() && text_[next_] == c; }
  [[nodiscard]] bool at_one_of(std::string_view set) const {
    return next_ < text_.size() && contains(set, text_.substr(next_, 1));
  }

  bool take(char c) {
    if (!at(c)) return false;
    ++next_;
    return true;
  }

  void expect(std::string_view wanted) {
    if (!text_.substr(next_).starts_with(wanted)) reject(fmt::format("expected \"{}\"", wanted));
    next_ += wanted.size();
  }

  [[noreturn]] void reject(std::string_view reason) const {
    fail(ErrorCode::invalid_argument, "\"{}\" is no valid CFI: {} at character {}",
         clip(text_, 200), reason, count_code_points(since(0)) + 1);
  }

  std::string_view text_;
  const Limits& limits_;
  std::size_t next_ = 0;
};

}  // namespace

Expression parse(std::string_view text, const Limits& limits) {
  return CfiParser(text, limits).fragment();
}

}  // namespace octavo::cfi
