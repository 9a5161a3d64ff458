#include "check/grammar/datatypes.hpp"

#include <algorithm>
#include <cstddef>
#include <string>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "check/catalogue/datatypes.hpp"
#include "check/grammar/xsd_names.hpp"
#include "syntax/percent_encoding.hpp"

namespace octavo::checker::grammar {
namespace {

constexpr auto npos = std::string_view::npos;

std::string_view without_sign(std::string_view number) {
  return number.substr(number.starts_with('+') || number.starts_with('-') ? 1 : 0);
}

bool is_xsd_integer(std::string_view value) { return is_digits(without_sign(trim(value))); }
bool is_zero(std::string_view integer) { return integer.find_first_of("123456789") == npos; }

bool is_xsd_unsigned(std::string_view value) {
  return is_xsd_integer(value) && (!contains(value, "-") || is_zero(value));
}

bool is_xsd_positive(std::string_view value) { return is_xsd_unsigned(value) && !is_zero(value); }

bool is_unsigned_decimal(std::string_view number) {
  const auto point = number.find('.');
  if (point == npos) return is_digits(number);
  return number.size() > 1 && std::ranges::all_of(number.substr(0, point), is_digit) &&
         std::ranges::all_of(number.substr(point + 1), is_digit);
}

bool is_xsd_name(std::string_view value) {
  return is_xsd_ncname(replace_all(trim(value), ":", "_"));
}

bool has_whole_escapes(std::string_view uri) {
  for (auto at = uri.find('%'); at != npos; at = uri.find('%', at + 1)) {
    if (!starts_with_percent_escape(uri.substr(at))) return false;
  }
  return true;
}

bool is_uri_scheme(std::string_view scheme) {
  return !scheme.empty() && is_alpha(scheme.front()) && std::ranges::all_of(scheme, [](char c) {
    return is_alnum(c) || c == '+' || c == '-' || c == '.';
  });
}

// Before the query, square brackets may only enclose an IPv6 address.
bool is_hierarchical_part(std::string_view part) {
  if (part == "//") return false;
  part = part.substr(0, part.find('?'));
  if (part.starts_with("//[")) {
    const auto close = part.find(']');
    if (close == npos) return false;
    part.remove_prefix(close + 1);
  }
  return part.find('[') == npos && part.find(']') == npos;
}

constexpr Datatype xsd_datatypes[] = {
    {"nonblank", described::nonblank, [](std::string_view value) { return !is_blank(value); }},
    {"ncname", described::ncname,
     [](std::string_view value) { return is_xsd_ncname(trim(value)); }},
    {"name", described::name, is_xsd_name},
    {"nmtoken", described::nmtoken,
     [](std::string_view value) { return is_xsd_nmtoken(trim(value)); }},
    {"language", described::language, is_xsd_language},
    {"uri", described::uri, is_xsd_uri},
    {"integer", described::integer, is_xsd_integer},
    {"unsigned", described::unsigned_integer, is_xsd_unsigned},
    {"positive", described::positive_integer, is_xsd_positive},
    {"decimal", described::decimal, is_xsd_decimal},
    {"float", described::number, is_xsd_float},
};

}  // namespace

std::span<const Datatype> common_datatypes() { return xsd_datatypes; }

bool is_xsd_decimal(std::string_view value) {
  return is_unsigned_decimal(without_sign(trim(value)));
}

bool is_xsd_float(std::string_view value) {
  value = trim(value);
  if (is_one_of(value, {"INF", "-INF", "NaN"})) return true;
  const auto exponent = value.find_first_of("eE");
  return is_unsigned_decimal(without_sign(value.substr(0, exponent))) &&
         (exponent == npos || is_digits(without_sign(value.substr(exponent + 1))));
}

bool is_xsd_language(std::string_view value) {
  constexpr std::size_t longest_subtag = 8;
  std::size_t length = 0;
  bool is_first = true;
  for (const char c : trim(value)) {
    if (c == '-' && length > 0) {
      length = 0;
      is_first = false;
    } else if (!(is_first ? is_alpha(c) : is_alnum(c)) || ++length > longest_subtag) {
      return false;
    }
  }
  return length > 0;
}

bool is_xsd_uri(std::string_view value) {
  value = trim(value);
  const auto hash = value.find('#');
  if (!has_whole_escapes(value) || (hash != npos && value.find('#', hash + 1) != npos))
    return false;
  value = value.substr(0, hash);
  const auto delimiter =
      std::ranges::find_if(value, [](char c) { return c == ':' || c == '/' || c == '?'; });
  if (delimiter == value.end() || *delimiter != ':') return is_hierarchical_part(value);
  const std::string_view rest(delimiter + 1, value.end());
  return is_uri_scheme({value.begin(), delimiter}) && !rest.empty() &&
         (!rest.starts_with('/') || is_hierarchical_part(rest));
}

}  // namespace octavo::checker::grammar
