#include <algorithm>
#include <span>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "octavo/names.hpp"
#include "publication/reading/book.hpp"
#include "renditions/attributes.hpp"
#include "renditions/list.hpp"
#include "renditions/preferences.hpp"
#include "syntax/media_query.hpp"

// Multiple-Rendition Publications 1.1, "Rendition selection: Processing model".
namespace octavo {
namespace {

/// The conditions of one rootfile, each under how it came out.
struct Conditions {
  std::vector<std::string> met;
  std::vector<std::string> failed;
  std::vector<std::string> ignored;

  /// `holds` has no value if the user has no preference about the attribute.
  void add(std::string_view name, std::string_view value, std::optional<bool> holds) {
    if (value.empty()) return;
    (!holds ? ignored : (*holds ? met : failed)).push_back(fmt::format("{} \"{}\"", name, value));
  }

  [[nodiscard]] bool match() const { return failed.empty() && !met.empty(); }

  [[nodiscard]] std::string reason() const {
    if (!failed.empty()) return "no match for " + join(failed, " or ");
    if (!met.empty()) return "a match for " + join(met, " and ");
    return ignored.empty() ? "it has no condition" : "no preference about " + join(ignored, " or ");
  }
};

css::Device device_of(const Preferences& preferences) {
  css::Device device;
  if (preferences.width) device.state("width", fmt::format("{}", *preferences.width));
  if (preferences.height) device.state("height", fmt::format("{}", *preferences.height));
  for (const auto& [name, value] : preferences.features) device.state(name, value);
  return device;
}

class Selector {
 public:
  Selector(const Publication& book, const Preferences& preferences)
      : book_(book),
        preferences_(preferences),
        device_(device_of(preferences)),
        rootfiles_(renditions::rootfiles_of(book)) {}

  [[nodiscard]] Selection select() const {
    const std::string_view language = language_to_use();
    Selection selection;
    for (std::size_t index = rootfiles_.size(); index-- > 0;) {
      const auto& [path, attributes] = rootfiles_[index];
      const Conditions conditions = evaluate(attributes, language);
      std::string reason;
      if (!selection.package_path.empty()) {
        reason = "passed over: a later rendition was taken";
      } else if (index == 0 || conditions.match()) {
        selection.package_path = path;
        reason = "taken: " + (index == 0 ? "it is the default" : conditions.reason());
      } else {
        reason = "passed over: " + conditions.reason();
      }
      selection.steps.push_back({path, std::move(reason)});
    }
    selection.warnings =
        renditions::unmet_preferences(book_, rootfiles_, selection.package_path, preferences_);
    return selection;
  }

 private:
  [[nodiscard]] std::string_view language_to_use() const {
    const std::vector<std::string>& languages = preferences_.languages;
    if (languages.empty()) return {};
    const auto met = std::ranges::find_if(
        languages, [&](const std::string& language) { return is_met(language); });
    return met == languages.end() ? languages.front() : *met;
  }

  [[nodiscard]] bool is_met(std::string_view language) const {
    const auto meets = [&](const RenditionInfo& rootfile) {
      return !rootfile.attributes.language.empty() &&
             evaluate(rootfile.attributes, language).match();
    };
    return std::ranges::any_of(std::span(rootfiles_).subspan(1), meets) ||
           renditions::reads_as(language, default_language());
  }

  /// The default rendition needs no attributes, so its package may be all that tells.
  [[nodiscard]] std::string default_language() const {
    const RenditionInfo& first = rootfiles_.front();
    if (!first.attributes.language.empty()) return first.attributes.language;
    return book_.rendition(first.package_path).metadata().language;
  }

  [[nodiscard]] Conditions evaluate(const RenditionAttributes& has,
                                    std::string_view language) const {
    const auto if_stated = [](bool stated, bool holds) {
      return stated ? std::optional(holds) : std::nullopt;
    };
    const std::optional<Layout>& layout = preferences_.layout;
    const std::vector<std::string>& modes = preferences_.access_modes;
    const auto is_offered = [&](const std::string& mode) {
      return has_word(has.access_mode, mode);
    };
    const Limits& limits = reading::Book::of(book_).archive().container().limits();

    Conditions conditions;
    conditions.add("language", has.language,
                   if_stated(!language.empty(), renditions::reads_as(language, has.language)));
    conditions.add("layout", has.layout,
                   if_stated(layout.has_value(), layout && to_string(*layout) == has.layout));
    conditions.add("access mode", has.access_mode,
                   if_stated(!modes.empty(), std::ranges::any_of(modes, is_offered)));
    conditions.add("media", has.media, css::matches_media(has.media, device_, limits));
    return conditions;
  }

  const Publication& book_;
  const Preferences& preferences_;
  css::Device device_;
  std::vector<RenditionInfo> rootfiles_;
};

}  // namespace

Selection select_rendition(const Publication& book, const Preferences& preferences) {
  for (const std::string& mode : preferences.access_modes) {
    if (!renditions::is_access_mode(mode)) {
      fail(ErrorCode::invalid_argument, "\"{}\" is no access mode; there are: {}", mode,
           join(renditions::access_modes, ", "));
    }
  }
  return Selector(book, preferences).select();
}

}  // namespace octavo
