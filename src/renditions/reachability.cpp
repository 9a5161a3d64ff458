#include "renditions/reachability.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "renditions/attributes.hpp"
#include "syntax/media_query.hpp"

namespace octavo::renditions {
namespace {

/// The same text for conditions that differ only in how they are written.
std::string conditions_key(const RenditionAttributes& has, std::string_view language) {
  std::vector<std::string_view> modes = words(has.access_mode);
  std::ranges::sort(modes);
  return to_lower(fmt::format("{}\n{}\n{}\n{}", language, has.layout, join(modes, " "),
                              join(words(has.media), "")));
}

/// A later rendition with the same conditions, or with a broader language, always comes first.
const std::string* overshadowing(const RenditionAttributes& has,
                                 const StringMap<std::string>& later) {
  for (std::string_view language = has.language;;
       language = language.substr(0, language.rfind('-'))) {
    if (const std::string* path = lookup(later, conditions_key(has, language))) return path;
    if (!contains(language, "-")) return nullptr;
  }
}

}  // namespace

std::vector<std::string> why_never_selected(std::span<const RenditionInfo> rootfiles,
                                            const Limits& limits) {
  std::vector<std::string> reasons(rootfiles.size());
  StringMap<std::string> later;
  for (std::size_t index = rootfiles.size(); index-- > 1;) {
    const auto& [path, has] = rootfiles[index];
    if (!has_condition(has)) {
      reasons[index] = "it has no condition, and a label is none";
    } else if (!css::could_match_media(has.media, limits)) {
      reasons[index] = fmt::format("the media query \"{}\" is false on every device", has.media);
    } else if (const std::string* other = overshadowing(has, later)) {
      reasons[index] =
          fmt::format("whoever meets its conditions gets {}, which comes later", *other);
    }
    later.emplace(conditions_key(has, has.language), path);
  }
  return reasons;
}

}  // namespace octavo::renditions
