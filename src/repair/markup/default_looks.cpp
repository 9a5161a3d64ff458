#include "repair/markup/default_looks.hpp"

#include <unordered_map>
#include <utility>

#include <fmt/core.h>

#include "base/scanning.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "edit/upgrade/presentation.hpp"

namespace octavo::repair::markup {
namespace {

constexpr std::pair<std::string_view, std::string_view> default_look_rows[] = {
    {"article aside details div dt figcaption footer form header hgroup html main nav optgroup "
     "option "
     "search section summary",
     "display: block"},
    {"p dl", "display: block; margin-top: 1em; margin-bottom: 1em"},
    {"body", "display: block; margin: 8px"},
    {"address", "display: block; font-style: italic"},
    {"blockquote figure", "display: block; margin: 1em 40px"},
    {"center", "display: block; text-align: center; text-align: -webkit-center"},
    {"dd", "display: block; margin-left: 40px"},
    {"dir menu ul",
     "display: block; margin-top: 1em; margin-bottom: 1em; padding-left: 40px; list-style-type: "
     "disc"},
    {"ol",
     "display: block; margin-top: 1em; margin-bottom: 1em; padding-left: 40px; list-style-type: "
     "decimal; counter-reset: list-item"},
    {"li", "display: list-item"},
    {"h1",
     "display: block; margin-top: 0.67em; margin-bottom: 0.67em; font-size: 2em; font-weight: "
     "bold"},
    {"h2",
     "display: block; margin-top: 0.83em; margin-bottom: 0.83em; font-size: 1.5em; font-weight: "
     "bold"},
    {"h3",
     "display: block; margin-top: 1em; margin-bottom: 1em; font-size: 1.17em; font-weight: bold"},
    {"h4", "display: block; margin-top: 1.33em; margin-bottom: 1.33em; font-weight: bold"},
    {"h5",
     "display: block; margin-top: 1.67em; margin-bottom: 1.67em; font-size: 0.83em; font-weight: "
     "bold"},
    {"h6",
     "display: block; margin-top: 2.33em; margin-bottom: 2.33em; font-size: 0.67em; font-weight: "
     "bold"},
    {"hr", "display: block; margin: 0.5em auto; border: 1px inset; color: gray; overflow: hidden"},
    {"listing plaintext pre xmp",
     "display: block; margin-top: 1em; margin-bottom: 1em; font-family: monospace; white-space: "
     "pre"},
    {"fieldset",
     "display: block; margin: 0 2px; padding: 0.35em 0.75em 0.625em; border: 2px groove"},
    {"legend", "display: block; padding: 0 2px"},

    {"table", "display: table; border-spacing: 2px; text-indent: 0"},
    {"caption", "display: table-caption; text-align: center"},
    {"col", "display: table-column"},
    {"colgroup", "display: table-column-group"},
    {"thead", "display: table-header-group"},
    {"tbody", "display: table-row-group"},
    {"tfoot", "display: table-footer-group"},
    {"tr", "display: table-row"},
    {"td", "display: table-cell; padding: 1px; vertical-align: middle"},
    {"th",
     "display: table-cell; padding: 1px; vertical-align: middle; font-weight: bold; text-align: "
     "center"},

    {"b strong", "display: inline; font-weight: bold"},
    {"cite dfn em i var", "display: inline; font-style: italic"},
    {"code kbd samp tt", "display: inline; font-family: monospace"},
    {"ins u", "display: inline; text-decoration: underline"},
    {"del s strike", "display: inline; text-decoration: line-through"},
    {"big", "display: inline; font-size: larger"},
    {"small", "display: inline; font-size: smaller"},
    {"sub", "display: inline; font-size: smaller; vertical-align: sub"},
    {"sup", "display: inline; font-size: smaller; vertical-align: super"},
    {"mark", "display: inline; color: black; background-color: yellow"},
    {"nobr", "display: inline; white-space: nowrap"},
    {"ruby", "display: ruby"},
    {"rt", "display: ruby-text; font-size: 50%"},
    {"button marquee meter progress select", "display: inline-block"},
    {"textarea", "display: inline-block; font-family: monospace; white-space: pre-wrap"},
    {"base head link meta noembed noframes rp script style template title", "display: none"},
};

// The marker of a list item is the counter list-item (CSS Lists 3 §4.6).
std::string numbering_of(const xml::Tag& tag) {
  if (tag.name.local == "li") {
    const auto value = parse_integer<int>(tag.value("value"));
    return value ? fmt::format("counter-set: list-item {};", *value) : "";
  }
  const auto start = tag.name.local == "ol" ? parse_integer<int>(tag.value("start")) : std::nullopt;
  return start && *start != 1 ? fmt::format("counter-reset: list-item {};", *start - 1LL) : "";
}

}  // namespace

std::string_view default_look(const xml::Name& name) {
  static const auto looks = [] {
    std::unordered_map<std::string_view, std::string_view> by_name;
    for (const auto& [names, look] : default_look_rows) {
      for (const std::string_view each : words(names)) by_name.emplace(each, look);
    }
    return by_name;
  }();
  const std::string_view* look = name.ns == xml::Ns::xhtml ? lookup(looks, name.local) : nullptr;
  return look != nullptr ? *look : "display: inline";
}

bool is_block(const xml::Name& name) {
  const std::string_view look = default_look(name);
  return look.starts_with("display: block") || look.starts_with("display: table") ||
         look.starts_with("display: list-item");
}

bool is_never_shown(const xml::Name& name) { return default_look(name) == "display: none"; }

bool sets_look(std::string_view element, std::string_view attribute) {
  return attribute == "hidden" || edit::is_presentational(element, attribute);
}

std::string hints_for(std::string_view descendants, const xml::Tag& tag) {
  std::string hints;
  if (tag.name.ns != xml::Ns::xhtml) return hints;
  for (const xml::Attribute& attribute : tag.attributes) {
    for (const edit::Look& look : edit::looks_of(tag.name.local, attribute)) {
      if (look.descendants == descendants) hints.append(look.declarations).append(";");
    }
  }
  return hints;
}

std::string hints_of(const xml::Tag& tag) {
  if (tag.name.ns == xml::Ns::mathml) {
    const std::string_view style = tag.value("displaystyle");
    if (!is_one_of(style, {"true", "false"})) return {};
    return style == "true" ? "math-style: normal;" : "math-style: compact;";
  }
  if (tag.name.ns != xml::Ns::xhtml) return {};
  std::string hints = hints_for("", tag) + numbering_of(tag);
  // On these, align moves the blocks inside as well as the lines (HTML §15.2).
  if (is_one_of(tag.name.local, {"div", "p", "tbody", "td", "tfoot", "th", "thead", "tr"})) {
    for (const std::string_view side : {"center", "right"}) {
      const std::string plain = fmt::format("text-align: {};", side);
      hints = replace_all(hints, plain, fmt::format("{} text-align: -webkit-{};", plain, side));
    }
  }
  if (is_one_of(tag.name.local, {"abbr", "acronym"}) && tag.has("title"))
    hints += "text-decoration: underline dotted;";
  if (tag.has("hidden")) hints += "display: none;";
  return hints;
}

}  // namespace octavo::repair::markup
