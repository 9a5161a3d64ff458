#include "check/content/fragment.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

// XPointer Framework §3.3
bool is_scheme_based(std::string_view fragment) {
  const std::string_view scheme = fragment.substr(0, fragment.find('('));
  return fragment.ends_with(')') && !scheme.empty() &&
         std::ranges::all_of(scheme, [](char c) { return is_alnum(c) || c == '_'; });
}

// Media Fragments URI 1.0 §4.1
bool is_media_fragment(std::string_view fragment) {
  const auto equals = fragment.find('=');
  return equals != std::string_view::npos && equals + 1 < fragment.size() &&
         is_one_of(fragment.substr(0, equals), {"t", "xywh", "track", "id", "xyn", "xyr"});
}

}  // namespace

std::string_view id_named_by(std::string_view fragment, std::string_view type) {
  if (type == media_type::xhtml) {
    fragment = fragment.substr(0, fragment.find(":~:"));
    if (is_scheme_based(fragment) || is_media_fragment(fragment)) return {};
  } else if (type == media_type::svg) {  // SVG 2 §16.3.2
    fragment = fragment.substr(0, fragment.find('&'));
    if (fragment.starts_with("svgView(") || contains(fragment, "=")) return {};
  }
  return fragment;
}

}  // namespace octavo::checker
