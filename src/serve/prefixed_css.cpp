#include "serve/prefixed_css.hpp"

#include <array>
#include <span>

#include "base/strings.hpp"
#include "syntax/css_tokens.hpp"

namespace octavo::serve {
namespace {

struct Renaming {
  std::string_view old_name;
  std::string_view name;
  std::string_view in_property;  ///< For a value: the standard name of its property.
};

constexpr auto prefixed_properties = std::to_array<Renaming>({
    {"-epub-hyphens", "hyphens"},
    {"-epub-line-break", "line-break"},
    {"-epub-text-align-last", "text-align-last"},
    {"-epub-text-combine", "text-combine-upright"},
    {"-epub-text-combine-horizontal", "text-combine-upright"},
    {"-epub-text-emphasis", "text-emphasis"},
    {"-epub-text-emphasis-color", "text-emphasis-color"},
    {"-epub-text-emphasis-position", "text-emphasis-position"},
    {"-epub-text-emphasis-style", "text-emphasis-style"},
    {"-epub-text-orientation", "text-orientation"},
    {"-epub-text-underline-position", "text-underline-position"},
    {"-epub-word-break", "word-break"},
    {"-epub-writing-mode", "writing-mode"},
});

constexpr auto old_values = std::to_array<Renaming>({
    {"-epub-fullwidth", "full-width"},
    {"alphabetic", "auto", "text-underline-position"},
    {"horizontal", "all", "text-combine-upright"},
    {"rotate-normal", "sideways", "text-orientation"},
    {"rotate-right", "sideways", "text-orientation"},
    {"sideways-right", "sideways", "text-orientation"},
    {"vertical-right", "mixed", "text-orientation"},
});

/// Empty if the token is none of the old names.
std::string_view renamed(const css::Token& token, std::span<const Renaming> renamings,
                         std::string_view property = {}) {
  for (const auto& [old_name, name, in_property] : renamings) {
    if ((in_property.empty() || in_property == property) &&
        token.is(css::TokenKind::ident, old_name)) {
      return name;
    }
  }
  return {};
}

}  // namespace

std::string unprefixed_css(std::string_view css) {
  using css::TokenKind;
  if (!contains(to_lower(css), "-epub-")) return std::string(css);

  std::string result;
  std::size_t copied = 0;
  std::string_view property;  // The standard name of the prefixed property being declared.
  bool at_declaration = true;
  css::Tokenizer tokens(css);
  for (css::Token token = tokens.next_significant(); token.kind != TokenKind::end;
       token = tokens.next_significant()) {
    if (at_declaration) property = renamed(token, prefixed_properties);
    const std::string_view name = at_declaration ? property : renamed(token, old_values, property);
    if (!name.empty()) {
      result.append(css.substr(copied, token.span.begin - copied)).append(name);
      copied = token.span.end;
    }
    at_declaration = token.kind == TokenKind::open_curly || token.kind == TokenKind::semicolon ||
                     token.kind == TokenKind::open_paren;
  }
  return result.append(css.substr(copied));
}

}  // namespace octavo::serve
