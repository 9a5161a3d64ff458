#include "content/style/variables.hpp"

#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "syntax/css_components.hpp"

namespace octavo::content {
namespace {

// §3.3 asks for bounds, past which a value is invalid.
constexpr std::size_t longest_substitution = 4096;
constexpr std::size_t deepest_substitution = 64;

}  // namespace

void Variables::declare(std::string_view name, std::string_view value) {
  if (is_one_of(value, {"inherit", "unset"})) {
    own_.erase(name);
  } else {
    own_[name] = {.written = value, .visited = value == "initial"};
  }
}

std::optional<std::string> Variables::substitute(std::string_view text, Matcher& budget,
                                                 std::size_t depth) {
  if (depth > deepest_substitution) return std::nullopt;
  budget.spend(text.size());
  const std::vector<css::Token> tokens = css::tokenize(text);
  std::string result;
  for (css::Tokens rest = tokens; !rest.empty();) {
    if (rest[0].is(css::TokenKind::function, "var")) {
      const css::Tokens inside = css::inside_of(css::take_component(rest));
      if (inside.empty()) return std::nullopt;
      std::optional<std::string> value = value_of(inside[0].value(), budget, depth);
      if (!value && inside.size() > 1) {
        value = substitute(css::text_of(inside.subspan(2)), budget, depth + 1);
      }
      if (!value) return std::nullopt;
      budget.spend(value->size());
      result += *value;
    } else {
      result += rest[0].text;
      rest = rest.subspan(1);
    }
    result += ' ';
    if (result.size() > longest_substitution) return std::nullopt;
  }
  return result;
}

std::optional<std::string> Variables::value_of(std::string_view name, Matcher& budget,
                                               std::size_t depth) {
  for (Variables* scope = this; scope != nullptr; scope = scope->inherited_) {
    budget.spend(1);
    Variable* variable = lookup(scope->own_, name);
    if (variable == nullptr) continue;
    if (!variable->visited) {
      variable->visited = true;
      variable->value = scope->substitute(variable->written, budget, depth + 1);
    }
    return variable->value;
  }
  return std::nullopt;
}

}  // namespace octavo::content
