#include "content/features.hpp"

#include "base/strings.hpp"

namespace octavo::content {
namespace {

/// Any other script element is a block of data.
bool is_executable(const xml::Tag& script) {
  const auto type = script.attribute("type");
  return !type || is_javascript(*type) || equals_ignoring_case(*type, "module");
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

bool is_javascript(std::string_view media_type) {
  return is_one_of(to_lower(media_type),
                   {"application/ecmascript", "application/javascript", "application/x-ecmascript",
                    "application/x-javascript", "text/ecmascript", "text/javascript",
                    "text/javascript1.0", "text/javascript1.1", "text/javascript1.2",
                    "text/javascript1.3", "text/javascript1.4", "text/javascript1.5",
                    "text/jscript", "text/livescript", "text/x-ecmascript", "text/x-javascript"});
}

}  // namespace octavo::content
