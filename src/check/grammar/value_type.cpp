#include "check/grammar/value_type.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"

namespace octavo::checker::grammar {

void ValueType::read(Scanner& scanner, const Library& library) {
  do {
    read_choice(scanner, library);
  } while (scanner.take('|'));
}

void ValueType::read_choice(Scanner& scanner, const Library& library) {
  constexpr std::string_view word_end = " |)";
  if (scanner.take('\'')) {
    choices_.push_back({Kind::literal, scanner.until("'")});
    scanner.expect('\'');
  } else if (scanner.take('<')) {
    choices_.push_back({.kind = Kind::datatype, .datatype = &library.datatype(scanner.until(">"))});
    scanner.expect('>');
  } else if (scanner.take('%')) {
    Scanner group(library.group(scanner.until(word_end)).text);
    read(group, library);
    group.expect_end();
  } else if (scanner.take('(')) {
    ValueType item(scanner, library);
    scanner.expect(')');
    const bool may_be_empty = scanner.take('*');
    if (!may_be_empty) scanner.expect('+');
    choices_.push_back(
        {.kind = may_be_empty ? Kind::list : Kind::nonempty_list, .item = {std::move(item)}});
  } else {
    choices_.push_back({Kind::keyword, scanner.until(word_end)});
  }
}

bool ValueType::is_keywords() const {
  return std::ranges::all_of(choices_,
                             [](const Choice& choice) { return choice.kind == Kind::keyword; });
}

bool ValueType::accepts(std::string_view value) const {
  const auto is_choice = [&](std::string_view text) {
    return std::ranges::any_of(choices_,
                               [&](const Choice& choice) { return choice.accepts(text); });
  };
  return is_any() || is_choice(value) || (ignores_case_ && is_choice(to_lower(value)));
}

bool ValueType::Choice::accepts(std::string_view value) const {
  switch (kind) {
    case Kind::keyword:
      return trim(value) == text;
    case Kind::literal:
      return value == text;
    case Kind::datatype:
      return datatype->accepts(value);
    case Kind::list:
    case Kind::nonempty_list:
      break;
  }
  value = trim(value);
  if (value.empty()) return kind == Kind::list;
  while (!value.empty()) {
    const std::string_view word(value.begin(), std::ranges::find_if(value, is_space));
    if (!item.front().accepts(word)) return false;
    value = trim(value.substr(word.size()));
  }
  return true;
}

void ValueType::widen(const ValueType& other) {
  for (const Choice& choice : other.choices_) {
    if (choice.kind != Kind::keyword || !accepts(choice.text)) choices_.push_back(choice);
  }
}

}  // namespace octavo::checker::grammar
