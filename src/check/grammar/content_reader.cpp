#include "check/grammar/content_reader.hpp"

#include <utility>
#include <vector>

#include "base/string_map.hpp"

namespace octavo::checker::grammar {

ContentReader::ContentReader(const Library& library, Patterns& patterns, SymbolOf symbol_of)
    : library_(library), patterns_(patterns), symbol_of_(std::move(symbol_of)) {}

Patterns::Id ContentReader::read(std::string_view text, xml::Ns ns) {
  Scanner scanner(text);
  if (scanner.skip_spaces().done()) return Patterns::empty;
  const Patterns::Id pattern = read_expression(scanner, ns);
  scanner.expect_end();
  return pattern;
}

// Operators have no precedence: tables mix them only with parentheses.
Patterns::Id ContentReader::read_expression(Scanner& scanner, xml::Ns ns) {
  const Patterns::Id first = read_repetition(scanner, ns);
  if (scanner.take(',')) return patterns_.sequence(first, read_expression(scanner, ns));
  if (scanner.take('&')) return patterns_.interleave(first, read_expression(scanner, ns));
  std::vector<Patterns::Id> alternatives{first};
  while (scanner.take('|')) alternatives.push_back(read_repetition(scanner, ns));
  return patterns_.choice(alternatives);
}

Patterns::Id ContentReader::read_repetition(Scanner& scanner, xml::Ns ns) {
  Patterns::Id pattern = read_term(scanner.skip_spaces(), ns);
  if (scanner.take('?')) {
    pattern = patterns_.choice({pattern, Patterns::empty});
  } else if (scanner.take('*')) {
    pattern = patterns_.repeat(pattern);
  } else if (scanner.take('+')) {
    pattern = patterns_.sequence(pattern, patterns_.repeat(pattern));
  }
  scanner.skip_spaces();
  return pattern;
}

Patterns::Id ContentReader::read_term(Scanner& scanner, xml::Ns ns) {
  if (scanner.take('(')) {
    const Patterns::Id pattern = read_expression(scanner, ns);
    scanner.expect(')');
    return pattern;
  }
  const std::string_view word = scanner.until(" ,|&)?*+");
  if (word == "#text") return patterns_.repeat(patterns_.symbol(text_symbol));
  if (word == "#any") return Patterns::anything;
  if (word.starts_with('%')) return read_group(word.substr(1));
  return patterns_.symbol(symbol_of_(TableName::parse(word, ns)));
}

Patterns::Id ContentReader::read_group(std::string_view name) {
  if (const Patterns::Id* known = lookup(groups_, name)) return *known;
  const auto& [text, module] = library_.group(name);
  const Patterns::Id pattern = read(text, module->ns);
  return groups_[name] = pattern;
}

}  // namespace octavo::checker::grammar
