#pragma once

#include <functional>
#include <string_view>
#include <unordered_map>

#include "check/grammar/library.hpp"
#include "check/grammar/patterns.hpp"
#include "check/grammar/scanner.hpp"

namespace octavo::checker::grammar {

/// Reads content models into patterns.
class ContentReader {
 public:
  using SymbolOf = std::function<Symbol(TableName label)>;

  ContentReader(const Library& library, Patterns& patterns, SymbolOf symbol_of);

  /// Names without a prefix are in `ns`.
  Patterns::Id read(std::string_view text, xml::Ns ns);

 private:
  Patterns::Id read_expression(Scanner& scanner, xml::Ns ns);
  Patterns::Id read_repetition(Scanner& scanner, xml::Ns ns);
  Patterns::Id read_term(Scanner& scanner, xml::Ns ns);
  Patterns::Id read_group(std::string_view name);

  const Library& library_;
  Patterns& patterns_;
  SymbolOf symbol_of_;
  std::unordered_map<std::string_view, Patterns::Id> groups_;
};

}  // namespace octavo::checker::grammar
