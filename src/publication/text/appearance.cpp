#include "publication/text/appearance.hpp"

#include <algorithm>
#include <string_view>

#include "base/strings.hpp"
#include "syntax/css_parser.hpp"

namespace octavo::text {
namespace {

void set_display(Appearance& appearance, std::string_view keyword) {
  using enum Appearance::Display;
  const bool is_block = is_one_of(keyword, {"block", "list-item", "flex", "grid", "table"});
  appearance.display = keyword == "none" ? none : (is_block ? block : usual);
}

void set_visibility(Appearance& appearance, std::string_view keyword) {
  if (is_one_of(keyword, {"visible", "hidden", "collapse"})) {
    appearance.visible = keyword == "visible";
  }
}

struct InlineStyle final : css::Handler {
  explicit InlineStyle(Appearance& changed) : appearance(changed) {}

  void declaration(const css::Declaration& declaration) override {
    if (declaration.value.empty()) return;
    if (declaration.is("display")) set_display(appearance, to_lower(declaration.value[0].text));
    if (declaration.is("float")) floats = to_lower(declaration.value[0].text) != "none";
    if (declaration.is("visibility")) {
      set_visibility(appearance, to_lower(declaration.value[0].text));
    }
  }

  Appearance& appearance;
  bool floats = false;
};

bool mentions(std::string_view style, std::string_view property) {
  return !std::ranges::search(style, property, {}, [](char c) { return to_lower(c); }).empty();
}

}  // namespace

bool is_hidden_until_found(const xml::Tag& tag) {
  return equals_ignoring_case(tag.value("hidden"), "until-found");
}

Appearance appearance_by_attributes(const xml::Tag& tag) {
  Appearance appearance;
  const bool is_shut = (tag.is(xml::Ns::xhtml, "dialog") && !tag.has("open")) ||
                       (tag.is(xml::Ns::xhtml, "audio") && !tag.has("controls"));
  if (is_shut) appearance.display = Appearance::Display::none;
  const bool is_svg = tag.name.ns == xml::Ns::svg;
  std::string_view style;
  for (const auto& [name, value] : tag.attributes) {
    if (name.ns != xml::Ns::none) continue;
    if (same_word(name.local, "style")) style = value;
    if (same_word(name.local, "hidden") && !is_hidden_until_found(tag)) {
      appearance.display = Appearance::Display::none;
    }
    if (is_svg && name.local == "display") set_display(appearance, trim(value));
    if (is_svg && name.local == "visibility") set_visibility(appearance, trim(value));
  }
  if (mentions(style, "display") || mentions(style, "visibility")) {
    InlineStyle reader(appearance);
    css::parse_declarations(style, reader, {});
    // A float is often the first letter of a word.
    if (reader.floats && appearance.display == Appearance::Display::block)
      appearance.display = Appearance::Display::usual;
  }
  return appearance;
}

}  // namespace octavo::text
