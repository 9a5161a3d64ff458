#include "repair/markup/look_difference.hpp"

#include <algorithm>
#include <cstddef>
#include <ranges>

#include "base/strings.hpp"

namespace octavo::repair::markup {
namespace {

using content::StyleDeclaration;

/// Declarations are compared in pairs. No real element comes near so many.
constexpr std::size_t most_declarations = 128;

/// Whether to set `property` is to set `other` too.
bool covers(std::string_view property, std::string_view other) {
  if (property == other || (property == "font" && other == "line-height")) return true;
  if (is_one_of(property, {"border-color", "border-style", "border-width"}))
    return other.starts_with("border-") && other.ends_with(property.substr(property.find('-')));
  return other.starts_with(property) && other[property.size()] == '-' &&
         is_one_of(property, {"background", "border", "border-bottom", "border-left",
                              "border-right", "border-top", "font", "list-style", "margin",
                              "outline", "padding", "text-decoration"}) &&
         !is_one_of(other, {"border-collapse", "border-radius", "border-spacing"});
}

bool overlap(std::string_view one, std::string_view other) {
  return covers(one, other) || covers(other, one) ||
         (one.starts_with("border-") && other.starts_with("border-"));
}

/// In words that old reading systems know, where there are such.
std::string_view value_if_unset(std::string_view property) {
  if (property.starts_with("margin") || property.starts_with("padding")) return "0";
  const bool is_inherited =
      property.starts_with("font") || property.starts_with("list-style") ||
      is_one_of(property, {"color", "letter-spacing", "line-height", "orphans", "text-align",
                           "text-indent", "text-transform", "white-space", "widows"});
  if (is_inherited) return "inherit";
  if (property.starts_with("page-break") || is_one_of(property, {"height", "width"})) return "auto";
  return is_one_of(property, {"background", "border", "clear", "float", "text-decoration"})
             ? "none"
             : "unset";
}

}  // namespace

Cascaded::Cascaded(std::span<const content::StyleDeclarations* const> blocks) {
  // From the strongest. One that is repeated within a block may be a fallback, and stays.
  for (const bool important : {true, false}) {
    for (const content::StyleDeclarations* block : blocks | std::views::reverse) {
      const std::size_t stronger = declarations_.size();
      for (const StyleDeclaration& declaration : *block | std::views::reverse) {
        if (declaration.important != important || declaration.value.empty() ||
            declarations_.size() == most_declarations)
          continue;
        const auto overrides = [&](const StyleDeclaration* other) {
          return covers(other->name, declaration.name);
        };
        if (std::ranges::none_of(std::span(declarations_).first(stronger), overrides))
          declarations_.push_back(&declaration);
      }
    }
  }
  std::ranges::reverse(declarations_);
}

bool Cascaded::sets(std::string_view property) const {
  return std::ranges::any_of(
      declarations_, [&](const StyleDeclaration* each) { return covers(each->name, property); });
}

bool Cascaded::has(const StyleDeclaration& declaration) const {
  return std::ranges::any_of(declarations_, [&](const StyleDeclaration* each) {
    return each->name == declaration.name && each->value == declaration.value;
  });
}

std::vector<StyleDeclaration> Cascaded::missing_from(const Cascaded& now) const {
  std::vector<StyleDeclaration> missing;
  std::vector<const StyleDeclaration*> disturbed;
  for (const StyleDeclaration* added : now.declarations_) {
    if (has(*added)) continue;
    disturbed.push_back(added);
    const std::string_view neutral = value_if_unset(added->name);
    const bool is_idle = added->value == neutral ||
                         std::ranges::count(missing, added->name, &StyleDeclaration::name) > 0;
    if (!sets(added->name) && !is_idle)
      missing.push_back({added->important, {}, added->name, std::string(neutral)});
  }
  for (const StyleDeclaration* old : declarations_) {
    const auto clash = std::ranges::find_if(
        disturbed, [&](const StyleDeclaration* other) { return overlap(other->name, old->name); });
    if (clash == disturbed.end() && now.has(*old)) continue;
    missing.push_back(*old);
    missing.back().important |= clash != disturbed.end() && (*clash)->important;
    disturbed.push_back(old);
  }
  return missing;
}

}  // namespace octavo::repair::markup
