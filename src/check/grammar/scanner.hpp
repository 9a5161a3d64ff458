#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace octavo::checker::grammar {

/// A mistake in a table is a mistake in the program: Grammar::verify finds them in the tests.
[[noreturn]] inline void bad_table(std::string_view problem, std::string_view where) {
  throw std::logic_error(std::string("grammar table: ").append(problem).append(": ").append(where));
}

/// Reads the notation of tables.hpp.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }

  Scanner& skip_spaces() {
    while (take(' ')) {
    }
    return *this;
  }

  bool take(char c) {
    if (!rest_.starts_with(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  void expect(char c) {
    if (!take(c)) bad_table(std::string("expected ") + c, rest_);
  }

  void expect_end() const {
    if (!done()) bad_table("unexpected text", rest_);
  }

  /// The text before the first of `stops`, or all that is left.
  std::string_view until(std::string_view stops) {
    const std::string_view taken = rest_.substr(0, rest_.find_first_of(stops));
    rest_.remove_prefix(taken.size());
    return taken;
  }

 private:
  std::string_view rest_;
};

}  // namespace octavo::checker::grammar
