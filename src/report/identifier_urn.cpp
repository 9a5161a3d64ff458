#include "report/identifier_urn.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "syntax/path.hpp"

namespace octavo::report {
namespace {

/// Whether `text` has a digit for each '9' of `pattern`, a digit or X for each 'X', and a
/// hexadecimal digit for each 'f'.
bool has_form(std::string_view text, std::string_view pattern) {
  return std::ranges::equal(text, pattern, [](char c, char wanted) {
    if (wanted == 'f') return hex_value(c) >= 0;
    if (wanted == '9' || wanted == 'X') return is_digit(c) || (wanted == 'X' && to_lower(c) == 'x');
    return c == wanted;
  });
}

std::string without_hyphens(std::string_view value) {
  return replace_all(replace_all(value, "-", ""), " ", "");
}

std::string isbn_in(std::string_view value) {
  const std::string digits = without_hyphens(value);
  return has_form(digits, "9999999999999") || has_form(digits, "999999999X") ? digits : "";
}

std::string issn_in(std::string_view value) {
  std::string digits = without_hyphens(value);
  return has_form(digits, "9999999X") ? digits.insert(4, "-") : "";
}

std::string uuid_in(std::string_view value) {
  if (value.starts_with('{') && value.ends_with('}')) value = value.substr(1, value.size() - 2);
  return has_form(value, "ffffffff-ffff-ffff-ffff-ffffffffffff") ? to_lower(value) : "";
}

std::string doi_in(std::string_view value) {
  return value.starts_with("10.") && contains(value, "/") ? percent_encode_path(value) : "";
}

struct UrnNamespace {
  std::string_view name;
  std::string_view other_schemes;  ///< Those with two digits are of ONIX list 5.
  std::string (*read)(std::string_view value);
};

constexpr auto urn_namespaces = std::to_array<UrnNamespace>({
    {"isbn", "02 15 isbn10 isbn13 eisbn", isbn_in},
    {"issn", "eissn", issn_in},
    {"uuid", "guid", uuid_in},
    {"doi", "06", doi_in},
});

}  // namespace

std::string urn_of(const Identifier& identifier) {
  const std::string scheme = to_lower(without_hyphens(identifier.scheme));
  for (const auto& [name, other_schemes, read] : urn_namespaces) {
    std::string_view value = identifier.value;
    const bool has_label = starts_with_ignoring_case(value, name);
    if (has_label) {
      value.remove_prefix(name.size());
      drop_prefix(value, ":");
    }
    if (!has_label && scheme != name && !has_word(other_schemes, scheme)) continue;
    if (const std::string specific = read(trim(value)); !specific.empty()) {
      return "urn:" + std::string(name) + ':' + specific;
    }
  }
  return {};
}

}  // namespace octavo::report
