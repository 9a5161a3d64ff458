#include <algorithm>
#include <string>
#include <utility>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/content.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/default_looks.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// Attributes, and the elements on which a browser acts on them in HTML of any age.
constexpr std::pair<std::string_view, std::string_view> acting_attributes[] = {
    {"accesskey autofocus contenteditable draggable inert popover tabindex xml:base", "*"},
    {"allow allowfullscreen sandbox scrolling srcdoc", "iframe"},
    {"async nomodule", "script"},
    {"charset http-equiv", "meta"},
    {"checked max min multiple step", "input"},
    {"classid code codebase", "object"},
    {"dir lang xml:lang", "applet iframe"},
    {"download", "a area"},
    {"id style", "html map"},
    {"media", "source"},
    {"name", "a map"},
    {"reversed start", "ol"},
    {"sizes srcset", "img"},
    {"target", "area"},
    {"value", "li"},
};

bool has_effect(std::string_view element, std::string_view attribute) {
  return attribute.starts_with("on") || sets_look(element, attribute) ||
         std::ranges::any_of(acting_attributes, [&](const auto& row) {
           return has_word(row.first, attribute) &&
                  (row.second == "*" || has_word(row.second, element));
         });
}

/// Nothing is shown of these, but a screen reader may speak them.
bool is_for_assistive_technology(std::string_view attribute) {
  return attribute.starts_with("aria-") || attribute.starts_with("ssml:") ||
         is_one_of(attribute, {"abbr", "longdesc", "role", "scope", "summary"});
}

/// Whether it is a word of HTML, and so no slip for another.
bool is_word_of_html(std::string_view attribute) {
  return is_one_of(attribute, {"align", "border", "class", "clear", "color", "content", "height",
                               "href",  "lang",   "name",  "role",  "scope", "size",    "start",
                               "style", "target", "title", "type",  "value", "width"});
}

void remove_idle_attributes(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& node, const Fault& fault) {
    const std::string& name = fault[key::attribute];
    const xml::Attribute* attribute = node.attribute(name);
    if (attribute == nullptr || revision.is_read(*attribute)) return;
    const bool was_spoken = is_for_assistive_technology(name) && !is_blank(attribute->value);
    node.remove(name);
    revision.add_note(fmt::format("removed {} from <{}>, where it {}", name, node.name().qualified,
                                  was_spoken ? "is not allowed; a screen reader may have used it"
                                             : "has no effect"),
                      was_spoken);
  });
}

Prospect if_idle(const Fault& fault) {
  if (!is_in_page(fault)) return Prospect::none;
  const std::string& name = fault[key::attribute];
  const std::string_view element = html_element_of(fault);
  if (element.empty())
    return possible_if((contains(name, ":") && !name.starts_with("xlink:")) ||
                       name.starts_with("data-") || is_for_assistive_technology(name));
  const bool is_slip =
      fault[key::meant_attribute].name && !contains(name, ":") && !is_word_of_html(name);
  return possible_if(!is_slip && !has_effect(element, name) &&
                     (contains(name, ":") || name.starts_with("data-") || name == to_lower(name)));
}

Prospect if_value_is_idle(const Fault& fault) {
  return possible_if(
      !html_element_of(fault).empty() && !is_required(fault) &&
      is_one_of(fault[key::attribute],
                {"cite", "colspan", "datetime", "decoding", "dir", "epub:type", "headers",
                 "hreflang", "loading", "longdesc", "rel", "rev", "scope"}) &&
      html_element_of(fault) != "link");
}

}  // namespace

extern constexpr Repair remove_idle_attribute{
    .name = "remove-idle-attribute",
    .stage = Stage::elements,
    .summary =
        "Removes an attribute that no browser acts on, such as one of the other EPUB version, "
        "unless a selector or a script names it.",
    .bad = R"(<p epub:type="bridgehead" data-page="7">  (in EPUB 2))",
    .good = "<p>",
    .answers = {{rule::attribute_not_allowed, if_idle},
                {rule::attribute_value_invalid, if_value_is_idle},
                {rule::custom_attribute_in_reserved_namespace, perhaps},
                {rule::empty_pronunciation, perhaps}},
    .apply = remove_idle_attributes};

}  // namespace octavo::repair
