#include "epubcheck/survey.hpp"

#include <algorithm>

namespace octavo::epubcheck {

std::string FontFace::name() const {
  return family + (style.empty() ? "" : "," + style) + (weight.empty() ? "" : "," + weight);
}

void FirstSeen::add(std::string_view text) {
  if (seen_.emplace(text).second) order_.emplace_back(text);
}

std::vector<std::string> Survey::all(std::string_view name) const {
  std::vector<std::string> values;
  for (auto [entry, end] = dublin_core.equal_range(name); entry != end; ++entry)
    values.push_back(entry->second);
  return values;
}

std::optional<std::string> Survey::last(std::string_view name) const {
  const std::vector<std::string> values = all(name);
  return values.empty() ? std::nullopt : std::optional(values.back());
}

bool Survey::scripted() const {
  return std::ranges::any_of(items, [](const auto& entry) { return entry.second.scripted; });
}

bool Survey::has_fixed_layout() const {
  return rendition.fixed() || std::ranges::any_of(items, [](const auto& entry) {
           return entry.second.spine && entry.second.spine->rendition.fixed();
         });
}

bool Survey::has_media(std::string_view kind) const {
  return std::ranges::any_of(media_types.all(),
                             [&](const std::string& type) { return type.starts_with(kind); });
}

}  // namespace octavo::epubcheck
