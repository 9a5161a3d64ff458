#include "content/style_watch.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "base/strings.hpp"
#include "content/links.hpp"
#include "content/style/computed_style.hpp"
#include "publication/text/role.hpp"
#include "syntax/href.hpp"

namespace octavo::content {
namespace {

/// FNV-1a, folded to 16 bits. A name has one bit in any case of letters.
std::size_t bit_of(std::string_view name) {
  std::uint32_t hash = 2166136261U;
  for (const char c : name) hash = (hash ^ static_cast<unsigned char>(to_lower(c))) * 16777619U;
  return (hash ^ hash >> 16U) & 0xFFFFU;
}

template <typename Names>
bool has_all_names(const Names& names, const css::CompoundSelector& compound) {
  using Kind = css::SimpleSelector::Kind;
  return std::ranges::all_of(compound.parts, [&](const css::SimpleSelector& part) {
    const bool is_name = part.kind == Kind::type || part.kind == Kind::id ||
                         part.kind == Kind::class_name || part.kind == Kind::attribute;
    return part.kind != Kind::never && (!is_name || part.name.empty() || names[bit_of(part.name)]);
  });
}

struct TextEffects {
  bool hides = false;
  bool makes_block = false;
};

TextEffects effects_of(const StyleDeclarations& declarations) {
  TextEffects effects;
  for (const StyleDeclaration& declaration : declarations) {
    for (const auto& [property, value] : declaration.assignments) {
      if (property > Property::visibility) continue;
      effects.hides |= value.number == 0;
      effects.makes_block |=
          property == Property::display && static_cast<Display>(value.number) >= Display::block;
    }
  }
  return effects;
}

}  // namespace

void StyleWatch::instruction(std::string_view target, std::string_view data, Span /*span*/) {
  if (target == "xml-stylesheet") link(pseudo_attribute(data, "href").value_or(""));
}

void StyleWatch::start(const xml::Tag& tag) {
  in_style_ = same_word(tag.name.local, "style");
  if (in_style_) sources_.emplace_back();
  if (same_word(tag.name.local, "link") && contains(to_lower(tag.value("rel")), "stylesheet"))
    link(tag.value("href"));

  const bool is_phrase = is_phrase_.get(
      tag.name, [](const xml::Name& name) { return text::role_of(name) == text::Role::phrase; });
  const auto note = [&](std::string_view name) {
    const std::size_t bit = bit_of(name);
    names_[bit] = true;
    if (is_phrase) names_of_phrases_[bit] = true;
  };
  note(tag.name.local);
  for (const auto& [name, value] : tag.attributes) {
    note(name.local);
    if (!same_word(name.local, "class") && !same_word(name.local, "id")) continue;
    for (std::string_view rest = trim(value); !rest.empty();) {
      const auto length =
          static_cast<std::size_t>(std::ranges::find_if(rest, is_space) - rest.begin());
      note(rest.substr(0, length));
      rest = trim(rest.substr(length));
    }
  }
}

void StyleWatch::end(const xml::Name& /*name*/, Span /*span*/) { in_style_ = false; }

void StyleWatch::text(std::string_view text, Span /*span*/) {
  if (in_style_) sources_.back().text += text;
}

void StyleWatch::link(std::string_view url) {
  Href target = resolve_href(path_, url);
  if (target.is_local() && !url.empty()) sources_.push_back({.path = std::move(target.path)});
}

bool StyleWatch::may_change_text(const Sheet::Rule& rule) const {
  const TextEffects effects = effects_of(rule.declarations);
  if (!effects.hides && !effects.makes_block) return false;
  return std::ranges::any_of(*rule.selectors, [&](const css::Selector& selector) {
    const auto is_there = [&](const css::CompoundSelector& compound) {
      return has_all_names(names_, compound);
    };
    return selector.pseudo_element.empty() && std::ranges::all_of(selector.compounds, is_there) &&
           (effects.hides || has_all_names(names_of_phrases_, selector.compounds.back()));
  });
}

bool StyleWatch::text_may_depend_on(const StyleSheets& sheets) const {
  // Past that, the cascade finds the rules for an element sooner than they can all be tried.
  constexpr std::size_t most_tried = 2000;
  return std::ranges::any_of(sheets.reached_from(sources_, path_), [&](const auto& sheet) {
    return sheet->rules.size() > most_tried ||
           std::ranges::any_of(sheet->rules,
                               [&](const Sheet::Rule& rule) { return may_change_text(rule); });
  });
}

}  // namespace octavo::content
