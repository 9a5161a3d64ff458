#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string>

#include <utf8proc.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "syntax/url_parts.hpp"

namespace octavo::url_parts {
namespace {

/// Punycode takes quadratic time, and DNS has no use for a label of more than 63 bytes.
constexpr std::size_t longest_label = 1000;

bool is_disallowed_in_domain(char32_t code_point) {
  switch (utf8proc_category(static_cast<utf8proc_int32_t>(code_point))) {
    case UTF8PROC_CATEGORY_CN:
    case UTF8PROC_CATEGORY_CO:
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
      return true;
    default:
      return code_point == replacement_character;
  }
}

/// UTS #46 §4, step 1: NFKC_Casefold, but for the deviations and the ideographic full stop.
bool append_mapped(std::string& domain, char32_t code_point) {
  if (is_disallowed_in_domain(code_point)) return false;
  if (code_point == U'ß' || code_point == U'ς' || code_point == 0x200C || code_point == 0x200D) {
    append_code_point(domain, code_point);
    return true;
  }
  constexpr auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT |
                                                          UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
  std::array<utf8proc_int32_t, 32> mapped{};  // The longest decomposition has 18.
  const auto count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code_point),
                                             mapped.data(), mapped.size(), options, nullptr);
  if (count < 0) return false;
  for (const auto part : std::span(mapped).first(static_cast<std::size_t>(count))) {
    append_code_point(domain, part == 0x3002 ? U'.' : static_cast<char32_t>(part));
  }
  return true;
}

/// RFC 3492 §6.1.
std::uint64_t punycode_bias(std::uint64_t delta, std::uint64_t count, bool first) {
  delta /= first ? 700 : 2;
  delta += delta / count;
  std::uint64_t bias = 0;
  for (; delta > 455; delta /= 35) bias += 36;
  return bias + 36 * delta / (delta + 38);
}

void append_punycode_number(std::string& out, std::uint64_t number, std::uint64_t bias) {
  constexpr std::string_view digits = "abcdefghijklmnopqrstuvwxyz0123456789";
  for (std::uint64_t k = 36;; k += 36) {
    const std::uint64_t threshold = std::clamp(k, bias + 1, bias + 26) - bias;
    if (number < threshold) break;
    out += digits[threshold + (number - threshold) % (36 - threshold)];
    number = (number - threshold) / (36 - threshold);
  }
  out += digits[number];
}

/// RFC 3492 §6.3.
std::string to_punycode(std::string_view text) {
  std::string out;
  std::u32string label;
  while (!text.empty()) {
    label += take_code_point(text);
    if (label.back() < 0x80) out += static_cast<char>(label.back());
  }
  const std::size_t basic = out.size();
  if (basic > 0) out += '-';

  std::u32string sorted = label;
  std::ranges::sort(sorted);
  char32_t previous = 0x80;
  std::uint64_t delta = 0;
  std::uint64_t bias = 72;
  for (std::size_t done = basic; done < label.size(); ++delta) {
    const char32_t next = sorted[done];
    delta += (next - previous) * (done + 1);
    for (const char32_t code_point : label) {
      if (code_point < next) ++delta;
      if (code_point != next) continue;
      append_punycode_number(out, delta, bias);
      bias = punycode_bias(delta, done + 1, done == basic);
      delta = 0;
      ++done;
    }
    previous = next + 1;
  }
  return out;
}

}  // namespace

std::optional<std::string> domain_to_ascii(std::string_view domain) {
  if (std::ranges::all_of(domain, is_ascii)) return to_lower(domain);
  std::string mapped;
  while (!domain.empty()) {
    if (!append_mapped(mapped, take_code_point(domain))) return std::nullopt;
  }
  mapped = to_nfc(mapped);

  std::string ascii;
  for (const std::string_view label : split(mapped, '.')) {
    const bool plain = std::ranges::all_of(label, is_ascii);
    if (!plain && (label.size() > longest_label || label.starts_with("xn--"))) return std::nullopt;
    ascii.append(plain ? to_lower(label) : "xn--" + to_punycode(label)).append(".");
  }
  ascii.pop_back();
  return ascii;
}

}  // namespace octavo::url_parts
