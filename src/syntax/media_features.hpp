#pragma once

#include <map>
#include <optional>
#include <span>
#include <string_view>

#include "syntax/css_tokens.hpp"

// The features that a media query can ask about (Media Queries Level 4 §4 to §7, and the user's
// preferences of Level 5), and a device that has values for them.
namespace octavo::css {

struct MediaFeature {
  enum class Type { length, ratio, resolution, integer, flag, keyword };

  std::string_view name;
  Type type = Type::keyword;
  /// The value for an ordinary colour screen, if there is one. Lengths are in px, resolutions in
  /// dppx, and a keyword is its position among `keywords`.
  std::optional<double> usual;
  std::string_view keywords;

  [[nodiscard]] bool is_range() const { return type != Type::keyword && type != Type::flag; }
  /// What the feature means on its own, as in "(color)".
  [[nodiscard]] bool is_true(double value) const;
};

/// Null for a name that we do not know. It has to be in lower case.
const MediaFeature* find_media_feature(std::string_view name);

class Device {
 public:
  /// States a feature as a query would, such as "resolution" and "2dppx"; a bare number is enough
  /// for a length or a resolution. Throws Error for an unknown feature or an unfit value.
  void state(std::string_view name, std::string_view value);

  [[nodiscard]] bool is_blank() const { return stated_.empty(); }
  /// The value that was stated, or that follows from what was.
  [[nodiscard]] std::optional<double> stated(std::string_view name) const;

  /// What `tokens` mean as a value of `feature`; none if they are unfit. With `bare_numbers`,
  /// units may be left out.
  [[nodiscard]] std::optional<double> read(const MediaFeature& feature,
                                           std::span<const Token> tokens, bool bare_numbers) const;

 private:
  [[nodiscard]] std::optional<double> own(std::string_view name) const;
  [[nodiscard]] std::optional<double> pixels_in(std::string_view unit) const;

  std::map<std::string_view, double> stated_;
};

}  // namespace octavo::css
