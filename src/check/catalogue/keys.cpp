#include "check/catalogue/keys.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"

namespace octavo::checker {

Quotation::Quotation(std::string_view whole) : text(clip(whole, 256)) {}

std::string words_for(const Suggestion& suggestion) {
  return suggestion.meant.empty() ? "" : fmt::format(R"(; did you mean "{}"?)", suggestion.meant);
}

std::string words_for(const Quotation& quotation) {
  constexpr std::size_t longest = 60;
  const std::string& text = quotation.text;
  return text.size() <= longest ? text : fmt::format("{}…", clip(text, longest));
}

std::string words_for(Moment moment) { return format_clock_value(moment.time); }

std::string words_for(Checksum checksum) {
  return fmt::format("{:08x}", static_cast<std::uint32_t>(checksum));
}

std::string words_for(CodePoint character) {
  return fmt::format("U+{:04X}", static_cast<std::uint32_t>(character));
}

std::string words_for(const Cause& cause) { return cause.details.fill(cause.rule->message); }

}  // namespace octavo::checker
