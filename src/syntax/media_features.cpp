#include "syntax/media_features.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <string>
#include <vector>

#include "base/fail.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"

namespace octavo::css {
namespace {

using FeatureType = MediaFeature::Type;

constexpr double unbounded = std::numeric_limits<double>::infinity();

constexpr auto media_features = std::to_array<MediaFeature>({
    {"width", FeatureType::length},
    {"height", FeatureType::length},
    {"device-width", FeatureType::length},
    {"device-height", FeatureType::length},
    {"aspect-ratio", FeatureType::ratio},
    {"device-aspect-ratio", FeatureType::ratio},
    {"orientation", FeatureType::keyword, std::nullopt, "portrait landscape"},
    {"resolution", FeatureType::resolution, 1},
    {"color", FeatureType::integer, 8},
    {"color-index", FeatureType::integer, 0},
    {"monochrome", FeatureType::integer, 0},
    {"grid", FeatureType::flag, 0},
    {"scan", FeatureType::keyword, -1, "progressive interlace"},  // Neither, but on a television.
    {"update", FeatureType::keyword, 0, "fast slow none"},
    {"overflow-block", FeatureType::keyword, 0, "scroll paged none"},
    {"overflow-inline", FeatureType::keyword, 0, "scroll none"},
    {"color-gamut", FeatureType::keyword, 0, "srgb p3 rec2020"},
    {"pointer", FeatureType::keyword, 0, "fine coarse none"},
    {"any-pointer", FeatureType::keyword, 0, "fine coarse none"},
    {"hover", FeatureType::keyword, 0, "hover none"},
    {"any-hover", FeatureType::keyword, 0, "hover none"},
    {"scripting", FeatureType::keyword, 0, "enabled initial-only none"},
    {"forced-colors", FeatureType::keyword, 0, "none active"},
    {"prefers-color-scheme", FeatureType::keyword, 0, "light dark"},
    {"prefers-contrast", FeatureType::keyword, 0, "no-preference less more custom"},
    {"prefers-reduced-motion", FeatureType::keyword, 0, "no-preference reduce"},
});

struct MediaUnit {
  std::string_view name;
  double size;
};

// Relative units count from the initial font of 16px, of which x and 0 are taken to be half.
constexpr auto media_length_units = std::to_array<MediaUnit>({{"px", 1},
                                                              {"in", 96},
                                                              {"cm", 96 / 2.54},
                                                              {"mm", 96 / 25.4},
                                                              {"q", 96 / 101.6},
                                                              {"pt", 96 / 72.0},
                                                              {"pc", 16},
                                                              {"em", 16},
                                                              {"rem", 16},
                                                              {"ex", 8},
                                                              {"ch", 8}});
constexpr auto media_resolution_units =
    std::to_array<MediaUnit>({{"dppx", 1}, {"x", 1}, {"dpi", 1 / 96.0}, {"dpcm", 2.54 / 96}});

std::optional<double> size_of_unit(std::span<const MediaUnit> units, std::string_view name) {
  const auto found = std::ranges::find(units, name, &MediaUnit::name);
  return found == units.end() ? std::nullopt : std::optional(found->size);
}

std::optional<double> ratio_of(std::optional<double> width, std::optional<double> height) {
  if (!width || !height) return std::nullopt;
  return *height == 0 ? unbounded : *width / *height;
}

std::optional<double> read_ratio(std::span<const Token> tokens) {
  const auto is_term = [](const Token& token) {
    return token.kind == TokenKind::number && token.number() >= 0;
  };
  if (tokens.size() == 1 && is_term(tokens[0])) return tokens[0].number();
  if (tokens.size() == 3 && is_term(tokens[0]) && tokens[1].is_delim('/') && is_term(tokens[2])) {
    return ratio_of(tokens[0].number(), tokens[2].number());
  }
  return std::nullopt;
}

std::optional<double> read_keyword(const MediaFeature& feature, const Token& token) {
  double position = 0;
  for (const std::string_view keyword : words(feature.keywords)) {
    if (token.is(TokenKind::ident, keyword)) return position;
    ++position;
  }
  return std::nullopt;
}

std::optional<double> read_integer(const MediaFeature& feature, const Token& token) {
  if (token.kind != TokenKind::number || !token.is_integer()) return std::nullopt;
  const double number = token.number();
  const bool fits = feature.type == FeatureType::integer || number == 0 || number == 1;
  return fits ? std::optional(number) : std::nullopt;
}

std::string media_feature_names() {
  std::vector<std::string_view> names;
  names.reserve(media_features.size());
  for (const MediaFeature& feature : media_features) names.push_back(feature.name);
  return join(names, ", ");
}

}  // namespace

bool MediaFeature::is_true(double value) const {
  if (type != Type::keyword) return value != 0;
  return value >= 0 &&
         !is_one_of(words(keywords).at(static_cast<std::size_t>(value)), {"none", "no-preference"});
}

const MediaFeature* find_media_feature(std::string_view name) {
  const auto found = std::ranges::find(media_features, name, &MediaFeature::name);
  return found == media_features.end() ? nullptr : &*found;
}

void Device::state(std::string_view name, std::string_view value) {
  const MediaFeature* feature = find_media_feature(to_lower(name));
  if (feature == nullptr) {
    fail(ErrorCode::invalid_argument, "\"{}\" is no media feature; there are: {}", name,
         media_feature_names());
  }
  std::vector<Token> tokens;
  Tokenizer tokenizer(value);
  for (Token token; (token = tokenizer.next_significant()).kind != TokenKind::end;) {
    tokens.push_back(token);
  }
  const std::optional<double> number = read(*feature, tokens, /*bare_numbers=*/true);
  if (!number || *number < 0) {
    fail(ErrorCode::invalid_argument, "\"{}\" is no value for the media feature {}{}{}", value,
         name,
         feature->keywords.empty() ? "" : "; there are: ", join(words(feature->keywords), ", "));
  }
  stated_[feature->name] = *number;
}

std::optional<double> Device::own(std::string_view name) const {
  const double* value = lookup(stated_, name);
  return value != nullptr ? std::optional(*value) : std::nullopt;
}

std::optional<double> Device::stated(std::string_view name) const {
  if (const std::optional<double> value = own(name)) return value;
  if (name == "device-width") return own("width");
  if (name == "device-height") return own("height");
  if (name == "aspect-ratio") return ratio_of(stated("width"), stated("height"));
  if (name == "device-aspect-ratio")
    return ratio_of(stated("device-width"), stated("device-height"));
  if (name == "orientation") {
    if (const std::optional<double> ratio = stated("aspect-ratio")) return *ratio > 1 ? 1 : 0;
  }
  // A screen is either monochrome or in colour.
  if (name == "color" && own("monochrome") > 0) return 0;
  if (name == "monochrome" && own("color")) return own("color") == 0 ? 1 : 0;
  return std::nullopt;
}

std::optional<double> Device::pixels_in(std::string_view unit) const {
  const double width = own("width").value_or(0) / 100;
  const double height = own("height").value_or(0) / 100;
  const auto viewport_units = std::to_array<MediaUnit>({{"vw", width},
                                                        {"vh", height},
                                                        {"vmin", std::min(width, height)},
                                                        {"vmax", std::max(width, height)}});
  const std::optional<double> size = size_of_unit(media_length_units, unit);
  return size ? size : size_of_unit(viewport_units, unit);
}

std::optional<double> Device::read(const MediaFeature& feature, std::span<const Token> tokens,
                                   bool bare_numbers) const {
  if (feature.type == FeatureType::ratio) return read_ratio(tokens);
  if (tokens.size() != 1) return std::nullopt;
  const Token& token = tokens.front();
  if (feature.type == FeatureType::keyword) return read_keyword(feature, token);
  const bool is_length = feature.type == FeatureType::length;
  if (!is_length && feature.type != FeatureType::resolution) return read_integer(feature, token);

  if (token.kind == TokenKind::number && (bare_numbers || (is_length && token.number() == 0))) {
    return token.number();
  }
  if (token.kind != TokenKind::dimension || (!is_length && token.number() < 0)) return std::nullopt;
  const std::string unit = to_lower(token.value());
  const auto size = is_length ? pixels_in(unit) : size_of_unit(media_resolution_units, unit);
  return size ? std::optional(token.number() * *size) : std::nullopt;
}

}  // namespace octavo::css
