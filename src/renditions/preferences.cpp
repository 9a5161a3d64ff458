#include "renditions/preferences.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "octavo/names.hpp"
#include "syntax/language_range.hpp"

namespace octavo::renditions {
namespace {

using Values = std::vector<std::string>;

std::string tag_of_locale(std::string_view name) {
  return replace_all(name.substr(0, name.find_first_of(".@")), "_", "-");
}

/// One respect in which renditions differ.
struct Respect {
  std::string_view name;
  Values wanted;
  std::string RenditionAttributes::* attribute;
  Values (*in_package)(const Publication& rendition);
  bool (*suits)(std::string_view wanted, std::string_view offered) = same_word;
};

Values offered_by(const Publication& book, const RenditionInfo& rootfile, const Respect& respect) {
  const auto stated = words(rootfile.attributes.*respect.attribute);
  if (!stated.empty()) return {stated.begin(), stated.end()};
  try {
    return respect.in_package(book.rendition(rootfile.package_path));
  } catch (const Error&) {
    return {};  // whoever opens the rendition will be told why
  }
}

bool meets(const Publication& book, const RenditionInfo& rootfile, const Respect& respect) {
  return std::ranges::find_first_of(respect.wanted, offered_by(book, rootfile, respect),
                                    respect.suits) != respect.wanted.end();
}

}  // namespace

bool reads_as(std::string_view preferred, std::string_view tag) {
  return language_matches(tag_of_locale(preferred), tag_of_locale(tag));
}

std::vector<std::string> unmet_preferences(const Publication& book,
                                           std::span<const RenditionInfo> rootfiles,
                                           std::string_view taken, const Preferences& preferences) {
  const std::array<Respect, 3> respects{{
      {"language", preferences.languages, &RenditionAttributes::language,
       [](const Publication& rendition) { return rendition.metadata().languages; }, reads_as},
      {"layout",
       preferences.layout ? Values{std::string(to_string(*preferences.layout))} : Values{},
       &RenditionAttributes::layout,
       [](const Publication& rendition) {
         return Values{std::string(to_string(rendition.presentation().layout))};
       }},
      {"access mode", preferences.access_modes, &RenditionAttributes::access_mode,
       [](const Publication& rendition) {
         return rendition.metadata().accessibility.access_modes;
       }},
  }};
  // A package document is opened for each that is asked, so a book of thousands is not searched.
  constexpr std::size_t most_asked = 64;
  const auto chosen = std::ranges::find(rootfiles, taken, &RenditionInfo::package_path);
  const auto asked = rootfiles.first(std::min(rootfiles.size(), most_asked));
  std::vector<std::string> warnings;
  for (const Respect& respect : respects) {
    if (respect.wanted.empty() || meets(book, *chosen, respect)) continue;
    const std::string wish = fmt::format("the {} {}", respect.name, join(respect.wanted, " or "));
    const auto other = std::ranges::find_if(
        asked, [&](const RenditionInfo& rootfile) { return meets(book, rootfile, respect); });
    if (other != asked.end()) {
      warnings.push_back(
          fmt::format("{} is taken, although {} has {}", taken, other->package_path, wish));
    } else {
      warnings.push_back(fmt::format("no rendition is known to have {}; {} is taken", wish, taken));
    }
  }
  return warnings;
}

}  // namespace octavo::renditions
