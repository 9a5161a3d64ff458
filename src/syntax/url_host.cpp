#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "syntax/path.hpp"
#include "syntax/url_parts.hpp"

namespace octavo::url_parts {
namespace {

using enum UrlError::Kind;
using Ipv6 = std::array<std::uint16_t, 8>;

bool is_forbidden_in_host(char c) { return c == '\0' || contains("\t\n\r #/:<>?@[\\]^|", {&c, 1}); }

bool is_forbidden_in_domain(char c) {
  return !is_alnum(c) && (is_forbidden_in_host(c) || c < ' ' || c == '%' || c == '\x7F');
}

/// Numbers too big for any address all come out as 2^32.
std::optional<std::uint64_t> address_number(std::string_view digits, int radix) {
  std::uint64_t number = 0;
  for (const char c : digits) {
    const int digit = hex_value(c);
    if (digit < 0 || digit >= radix) return std::nullopt;
    number = std::min(number * static_cast<unsigned>(radix) + static_cast<unsigned>(digit),
                      std::uint64_t{1} << 32);
  }
  return number;
}

std::optional<std::uint64_t> ipv4_number(std::string_view text) {
  if (text.empty()) return std::nullopt;
  if (text.starts_with("0x")) return address_number(text.substr(2), 16);
  return address_number(text, text.front() == '0' ? 8 : 10);
}

std::string_view without_final_dot(std::string_view domain) {
  return domain.substr(0, domain.size() - (domain.ends_with('.') ? 1 : 0));
}

bool ends_in_number(std::string_view domain) {
  domain = without_final_dot(domain);
  const std::string_view last = domain.substr(domain.rfind('.') + 1);
  return !last.empty() && (std::ranges::all_of(last, is_digit) || ipv4_number(last));
}

std::optional<std::uint64_t> parse_ipv4(std::string_view text) {
  const auto parts = split(without_final_dot(text), '.');
  if (parts.size() > 4) return std::nullopt;
  std::uint64_t address = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    // The last number fills all the bytes that are left.
    const std::size_t bits = i + 1 < parts.size() ? 8 : 8 * (4 - i);
    const auto number = ipv4_number(parts[i]);
    if (!number || *number >> bits != 0) return std::nullopt;
    address = address << bits | *number;
  }
  return address;
}

std::string serialize_ipv4(std::uint64_t address) {
  return fmt::format("{}.{}.{}.{}", address >> 24, address >> 16 & 0xFF, address >> 8 & 0xFF,
                     address & 0xFF);
}

/// The pieces on one side of a "::". Only those that end the address may end in an IPv4 address.
std::optional<std::vector<std::uint16_t>> ipv6_pieces(std::string_view text, bool ends_address) {
  std::vector<std::uint16_t> pieces;
  if (text.empty()) return pieces;
  const auto parts = split(text, ':');
  for (const std::string_view& part : parts) {
    if (const auto piece = address_number(part, 16); piece && !part.empty() && part.size() <= 4) {
      pieces.push_back(static_cast<std::uint16_t>(*piece));
      continue;
    }
    const auto ipv4 = ends_address && &part == &parts.back() ? parse_ipv4(part) : std::nullopt;
    if (!ipv4 || serialize_ipv4(*ipv4) != part) return std::nullopt;
    pieces.push_back(static_cast<std::uint16_t>(*ipv4 >> 16));
    pieces.push_back(static_cast<std::uint16_t>(*ipv4));
  }
  return pieces;
}

std::optional<Ipv6> parse_ipv6(std::string_view text) {
  const auto gap = text.find("::");
  const bool compressed = gap != std::string_view::npos;
  const auto head = ipv6_pieces(text.substr(0, gap), !compressed);
  const auto tail = ipv6_pieces(compressed ? text.substr(gap + 2) : "", true);
  if (!head || !tail) return std::nullopt;
  Ipv6 address{};
  const std::size_t count = head->size() + tail->size();
  if (compressed ? count >= address.size() : count != address.size()) return std::nullopt;
  std::ranges::copy(*head, address.begin());
  std::ranges::copy_backward(*tail, address.end());
  return address;
}

std::string join_ipv6_pieces(std::span<const std::uint16_t> pieces) {
  std::string text;
  for (const std::uint16_t piece : pieces) {
    text += fmt::format("{}{:x}", text.empty() ? "" : ":", piece);
  }
  return text;
}

/// The first of the longest runs of zeros becomes "::".
std::string serialize_ipv6(std::span<const std::uint16_t> address) {
  std::size_t longest = 0;
  std::size_t longest_end = 0;
  for (std::size_t i = 0, run = 0; i < address.size(); ++i) {
    run = address[i] == 0 ? run + 1 : 0;
    if (run > longest) {
      longest = run;
      longest_end = i + 1;
    }
  }
  if (longest < 2) return fmt::format("[{}]", join_ipv6_pieces(address));
  return fmt::format("[{}::{}]", join_ipv6_pieces(address.first(longest_end - longest)),
                     join_ipv6_pieces(address.subspan(longest_end)));
}

std::optional<std::string> parse_opaque_host(std::string_view text, ErrorLog& log) {
  if (const auto bad = std::ranges::find_if(text, is_forbidden_in_host); bad != text.end()) {
    return log.fail(invalid_host_code_point, static_cast<char32_t>(*bad));
  }
  log.check_units(text);
  std::string host;
  append_encoded(host, text, "");
  return host;
}

}  // namespace

std::optional<std::string> parse_host(std::string_view text, bool opaque, ErrorLog& log) {
  if (text.starts_with('[')) {
    const auto address =
        text.ends_with(']') ? parse_ipv6(text.substr(1, text.size() - 2)) : std::nullopt;
    if (!address) return log.fail(invalid_ipv6);
    return serialize_ipv6(*address);
  }
  if (opaque) return parse_opaque_host(text, log);

  auto domain = domain_to_ascii(percent_decode(text));
  if (!domain || domain->empty()) return log.fail(invalid_domain);
  if (const auto bad = std::ranges::find_if(*domain, is_forbidden_in_domain);
      bad != domain->end()) {
    return log.fail(invalid_host_code_point, static_cast<char32_t>(*bad));
  }
  if (!ends_in_number(*domain)) return domain;

  const auto address = parse_ipv4(*domain);
  if (!address) return log.fail(invalid_ipv4);
  std::string host = serialize_ipv4(*address);
  if (host != *domain) log.note(invalid_ipv4);
  return host;
}

}  // namespace octavo::url_parts
