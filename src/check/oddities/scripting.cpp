#include "check/oddities/scripting.hpp"

#include <algorithm>
#include <string_view>

#include "base/strings.hpp"

namespace octavo::checker::oddities {
namespace {

constexpr std::string_view scripting_events =
    "abort afterprint beforeprint beforeunload blur canplay canplaythrough change click "
    "contextmenu dblclick drag dragend dragenter dragleave dragover dragstart drop "
    "durationchange emptied ended error focus formchange forminput haschange input invalid "
    "keydown keypress keyup load loadeddata loadedmetadata loadstart message mousedown "
    "mousemove mouseout mouseover mouseup mousewheel offline pagehide pageshow pause play "
    "playing popstate progress ratechange readystatechange redo reset resize scroll seeked "
    "seeking select stalled storage submit suspend timeupdate undo unload volumechange waiting ";

}  // namespace

std::optional<content::Feature> feature_known_to_epubcheck(const xml::Tag& tag) {
  if (tag.name.local == "script" && equals_ignoring_case(tag.value("type"), "module"))
    return std::nullopt;
  return content::feature_of(tag);
}

bool has_handler_known_to_epubcheck(const xml::Tag& tag) {
  return std::ranges::any_of(tag.attributes, [](const xml::Attribute& attribute) {
    const std::string_view name = attribute.name.qualified;
    return name.starts_with("on") && has_word(scripting_events, to_lower(name.substr(2)));
  });
}

}  // namespace octavo::checker::oddities
