#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/string_map.hpp"
#include "octavo/limits.hpp"
#include "syntax/css_parser.hpp"

// Selectors Level 4, with the nesting selector of CSS Nesting Level 1.
namespace octavo::css {

struct Selector;
using SelectorList = std::vector<Selector>;

struct SimpleSelector {
  enum class Kind : std::uint8_t {
    type,  ///< With an empty name, the universal selector.
    id,
    class_name,
    attribute,
    is,  ///< Also :where() and "&".
    is_not,
    has,
    nth,  ///< Also :first-child and its kin.
    root,
    empty,
    link,
    language,  ///< `value` holds the ranges, with spaces between them.
    checked,
    disabled,
    enabled,
    never,  ///< A state such as :hover, which a page at rest is not in.
  };

  /// The elements at step * n + offset among their siblings.
  struct Nth {
    int step = 0;
    int offset = 1;
    bool from_end = false;
    bool of_type = false;
  };

  Kind kind = Kind::type;
  std::string name;
  std::optional<std::string> namespace_uri;  ///< None for any namespace; empty for no namespace.
  char comparison = '\0';                    ///< Of an attribute: one of "=~|^$*", if any.
  bool ignores_case = false;
  std::string value;
  Nth nth;
  std::shared_ptr<const SelectorList> arguments;
};

enum class Combinator : std::uint8_t { descendant, child, next_sibling, later_sibling };

struct CompoundSelector {
  Combinator combinator = Combinator::descendant;  ///< What stands before it.
  std::vector<SimpleSelector> parts;
};

struct Selector {
  std::vector<CompoundSelector> compounds;  ///< As written: the last is the subject.
  std::string pseudo_element;               ///< In lower case, such as "before".
  std::uint32_t specificity = 0;            ///< Ten bits each for ids, classes and types.
  std::uint32_t depth = 0;                  ///< How deep matching it may recurse.
};

/// What a selector's meaning depends on.
struct SelectorScope {
  StringMap<std::string> namespaces;           ///< By prefix; that of the default is empty.
  std::shared_ptr<const SelectorList> parent;  ///< Of the rule that this one is nested in.
};

/// No value if a browser would drop the rule. Throws Error past a limit.
std::optional<SelectorList> parse_selectors(Tokens tokens, const SelectorScope& scope,
                                            const Limits& limits);

}  // namespace octavo::css
