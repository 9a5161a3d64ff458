#include "support/limit_option.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>

#include <fmt/core.h>

#include "octavo/error.hpp"

namespace octavo::cli {
namespace {

struct NamedLimit {
  std::string_view name;
  std::uint64_t Limits::* member;
  std::uint64_t most;
};

constexpr std::uint64_t unbounded = std::uint64_t{1} << 62;
constexpr std::array<NamedLimit, 8> named_limits{{
    {"entries", &Limits::entries, unbounded},
    {"document-size", &Limits::document_size, std::uint64_t{1} << 30},
    {"parsed-size", &Limits::parsed_size, unbounded},
    {"book-size", &Limits::book_size, unbounded},
    {"inflation", &Limits::inflation, unbounded},
    {"nesting", &Limits::nesting, 5'000},
    {"entity-growth", &Limits::entity_growth, 1'000'000},
    {"findings", &Limits::findings, unbounded},
}};
constexpr std::string_view limit_names =
    "entries, document-size, parsed-size, book-size, inflation, nesting, entity-growth or findings";

/// Digits, then perhaps K, M or G for a power of 1024. 0 for anything else.
std::uint64_t parse_amount(std::string_view text) {
  const std::size_t unit = text.empty() ? text.npos : std::string_view("KMG").find(text.back());
  const std::size_t shift = 10 * (unit + 1);
  if (shift > 0) text.remove_suffix(1);
  std::uint64_t number = 0;
  const auto parsed = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool fits = parsed.ptr == text.data() + text.size() && number <= unbounded >> shift;
  return fits ? number << shift : 0;
}

void set_limit(Limits& limits, std::string_view setting) {
  const std::size_t equals = setting.find('=');
  const auto limit = std::ranges::find(named_limits, setting.substr(0, equals), &NamedLimit::name);
  if (limit == named_limits.end() || equals == std::string_view::npos) {
    throw Error(ErrorCode::invalid_argument,
                fmt::format("--limit takes NAME=VALUE, where NAME is {}", limit_names));
  }
  const std::uint64_t value = parse_amount(setting.substr(equals + 1));
  if (value == 0 || value > limit->most) {
    throw Error(ErrorCode::invalid_argument,
                fmt::format("--limit {} takes a number from 1 to {}", limit->name, limit->most));
  }
  limits.*limit->member = value;
}

}  // namespace

void add_limit_option(Command& command, Limits& limits) {
  command.each(
      "--limit NAME=VALUE", [&limits](const std::string& setting) { set_limit(limits, setting); },
      fmt::format("Change the limit on {}; VALUE may end in K, M or G", limit_names));
}

}  // namespace octavo::cli
