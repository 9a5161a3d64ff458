#include "content/features.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace octavo::content {
namespace {

/// The events whose handlers EPUBCheck takes for scripting. It rejects the scripted property on a
/// document that has only others.
constexpr std::string_view scripting_events =
    "abort afterprint beforeprint beforeunload blur canplay canplaythrough change click "
    "contextmenu dblclick drag dragend dragenter dragleave dragover dragstart drop "
    "durationchange emptied ended error focus formchange forminput haschange input invalid "
    "keydown keypress keyup load loadeddata loadedmetadata loadstart message mousedown "
    "mousemove mouseout mouseover mouseup mousewheel offline pagehide pageshow pause play "
    "playing popstate progress ratechange readystatechange redo reset resize scroll seeked "
    "seeking select stalled storage submit suspend timeupdate undo unload volumechange waiting ";

/// Any other script element is a block of data.
bool is_executable(const xml::Tag& script) {
  const auto type = script.attribute("type");
  return !type || is_javascript(*type);
}

}  // namespace

std::optional<Feature> feature_of(const xml::Tag& tag) {
  const std::string_view name = tag.name.local;
  switch (tag.name.ns) {
    case xml::Ns::svg:
      if (name == "svg") return Feature::svg;
      [[fallthrough]];
    case xml::Ns::xhtml:
      if (name == "form" || (name == "script" && is_executable(tag))) return Feature::scripted;
      break;
    case xml::Ns::mathml:
      if (name == "math") return Feature::mathml;
      break;
    case xml::Ns::epub:
      if (name == "switch") return Feature::epub_switch;
      break;
    default:
      break;
  }
  return std::nullopt;
}

bool has_event_handler(const xml::Tag& tag) {
  return std::ranges::any_of(tag.attributes, [](const xml::Attribute& attribute) {
    const std::string_view name = attribute.name.qualified;
    return name.starts_with("on") && has_word(scripting_events, to_lower(name.substr(2)));
  });
}

bool is_javascript(std::string_view media_type) {
  return is_one_of(to_lower(media_type),
                   {"application/ecmascript", "application/javascript", "application/x-ecmascript",
                    "application/x-javascript", "text/ecmascript", "text/javascript",
                    "text/javascript1.0", "text/javascript1.1", "text/javascript1.2",
                    "text/javascript1.3", "text/javascript1.4", "text/javascript1.5",
                    "text/jscript", "text/livescript", "text/x-ecmascript", "text/x-javascript"});
}

}  // namespace octavo::content
