#include "check/catalogue/keys.hpp"

#include <utility>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo::checker {

Quotation::Quotation(std::string_view whole) : text(clip(whole, 256)) {}

Choices::Choices(std::string_view list) {
  for (const std::string_view name : words(list)) names.emplace_back(name);
}

std::string either(std::vector<std::string> choices) {
  if (choices.size() < 2) return join(choices, "");
  const std::string last = std::move(choices.back());
  choices.pop_back();
  return join(choices, ", ") + " or " + last;
}

std::string words_for(const Choices& choices) {
  return choices.names.empty() ? "nothing of the kind" : either(choices.names);
}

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
