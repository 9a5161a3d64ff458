#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "check/details.hpp"
#include "syntax/clock.hpp"

// The details that the faults of many rules have, and how they read.
namespace octavo::checker {

/// What was probably meant instead. Empty if nothing is near.
struct Suggestion {
  std::string meant;

  explicit Suggestion(std::string_view text = {}) : meant(text) {}
};

/// The start of a text that may be very long, of which a message shows still less.
struct Quotation {
  std::string text;

  explicit Quotation(std::string_view whole);
};

/// The names or keywords of which one was expected.
struct Choices {
  std::vector<std::string> names;

  /// From a list with spaces between them.
  explicit Choices(std::string_view list);
};

struct Moment {
  ClockTime time;
};

enum class Checksum : std::uint32_t {};
enum class CodePoint : std::uint32_t {};

/// A fault of another rule, which this one stands in for.
struct Cause {
  const Rule* rule;
  Details details;
};

std::string words_for(const Suggestion& suggestion);
std::string words_for(const Quotation& quotation);
std::string words_for(const Choices& choices);
std::string words_for(Moment moment);
std::string words_for(Checksum checksum);
std::string words_for(CodePoint character);
std::string words_for(const Cause& cause);

/// "a, b or c".
std::string either(std::vector<std::string> choices);

}  // namespace octavo::checker

namespace octavo::key {

using checker::Key;

inline constexpr Key<std::string> attribute{"attribute"};  ///< As it is written, with its prefix.
inline constexpr Key<std::string> element{"element"};      ///< As it is written, with its prefix.
inline constexpr Key<std::string> other_element{"other_element"};
inline constexpr Key<std::string> value{"value"};
inline constexpr Key<std::string> other_value{"other_value"};
inline constexpr Key<std::string> path{
    "path"};  ///< In the container, or the URL of a remote resource.
inline constexpr Key<std::string> other_path{"other_path"};
inline constexpr Key<std::string> url{"url"};  ///< As it is written.
inline constexpr Key<std::string> fragment{"fragment"};
inline constexpr Key<std::string> id{"id"};
inline constexpr Key<std::string> other_id{"other_id"};
inline constexpr Key<std::string> media_type{"media_type"};
inline constexpr Key<std::string> other_media_type{"other_media_type"};
inline constexpr Key<std::string> extension{"extension"};
inline constexpr Key<std::string> other_extension{"other_extension"};
inline constexpr Key<std::string> property{"property"};
inline constexpr Key<std::string> other_property{"other_property"};
inline constexpr Key<std::string> prefix{"prefix"};
inline constexpr Key<std::string> uri{"uri"};    ///< Of a namespace or a vocabulary.
inline constexpr Key<std::string> term{"term"};  ///< Of epub:type or dc:type.
inline constexpr Key<std::string> role{"role"};  ///< Of ARIA, of a collection or of a creator.
inline constexpr Key<std::string> other_role{"other_role"};
inline constexpr Key<std::string> token{"token"};  ///< Of CSS.
inline constexpr Key<std::string> encoding{"encoding"};
inline constexpr Key<std::string> version{"version"};
inline constexpr Key<std::string> reason{
    "reason"};  ///< What a parser or the container gave as the cause.

inline constexpr Key<std::int64_t> count{"count"};
inline constexpr Key<std::int64_t> other_count{"other_count"};
inline constexpr Key<std::int64_t> number{"number"};
inline constexpr Key<std::int64_t> other_number{"other_number"};
inline constexpr Key<std::int64_t> size{"size"};
inline constexpr Key<bool> is_empty{"is_empty"};
inline constexpr Key<checker::Suggestion> suggestion{"suggestion"};
inline constexpr Key<checker::Choices> choices{"choices"};
inline constexpr Key<checker::Quotation> quotation{"quotation"};
inline constexpr Key<checker::Moment> time{"time"};
inline constexpr Key<checker::Moment> other_time{"other_time"};
inline constexpr Key<checker::Checksum> checksum{"checksum"};
inline constexpr Key<checker::Checksum> stated_checksum{"stated_checksum"};
inline constexpr Key<checker::CodePoint> character{"character"};
inline constexpr Key<checker::Cause> cause{"cause"};

}  // namespace octavo::key
