#include "base/decimal.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "base/scanning.hpp"

namespace octavo {
namespace {

std::string_view take_decimal_digits(std::string_view& text) {
  const auto end = std::ranges::find_if_not(text, is_digit);
  const std::string_view digits = text.substr(0, static_cast<std::size_t>(end - text.begin()));
  text.remove_prefix(digits.size());
  return digits;
}

/// 0, and no change, if `text` does not start with a whole exponent.
std::int64_t take_power_of_ten(std::string_view& text) {
  std::string_view rest = text;
  if (!drop_prefix(rest, "e") && !drop_prefix(rest, "E")) return 0;
  const bool negative = !drop_prefix(rest, "+") && drop_prefix(rest, "-");
  const std::string_view digits = take_decimal_digits(rest);
  if (digits.empty()) return 0;
  text = rest;
  const std::int64_t power = parse_integer<std::int32_t>(digits).value_or(INT32_MAX);
  return negative ? -power : power;
}

}  // namespace

std::optional<double> take_decimal(std::string_view& text, Exponent exponent) {
  std::string_view rest = text;
  const bool negative = drop_prefix(rest, "-");
  std::string digits(take_decimal_digits(rest));
  const std::string_view fraction = drop_prefix(rest, ".") ? take_decimal_digits(rest) : "";
  digits += fraction;
  if (digits.empty()) return std::nullopt;
  const bool is_zero = digits.find_first_not_of('0') == std::string::npos;
  const std::int64_t power = (exponent == Exponent::allowed ? take_power_of_ten(rest) : 0) -
                             static_cast<std::int64_t>(fraction.size());
  // The point is all that depends on the locale, so strtod is given none.
  if (power != 0) digits.append("e").append(std::to_string(power));
  const double value = std::strtod(digits.c_str(), nullptr);
  if (std::isinf(value) || (value == 0 && !is_zero)) return std::nullopt;
  text = rest;
  return negative ? -value : value;
}

std::optional<double> parse_decimal(std::string_view text, Exponent exponent) {
  const std::optional<double> value = take_decimal(text, exponent);
  return text.empty() ? value : std::nullopt;
}

}  // namespace octavo
