#include <algorithm>
#include <string_view>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/datatypes.hpp"
#include "check/grammar/datatypes.hpp"
#include "check/markup/modules.hpp"

// MathML 3 §2.1.5.
namespace octavo::checker::markup {
namespace {

bool drop_number(std::string_view& text) {
  const std::string_view number = text.substr(0, text.find_first_not_of("0123456789."));
  text.remove_prefix(number.size());
  return grammar::is_xsd_decimal(number);
}

bool is_math_unit(std::string_view unit) {
  return is_one_of(unit, {"", "em", "ex", "px", "in", "cm", "mm", "pt", "pc", "%"});
}

bool is_named_space(std::string_view name) {
  drop_prefix(name, "negative");
  return is_one_of(
      name, {"veryverythinmathspace", "verythinmathspace", "thinmathspace", "mediummathspace",
             "thickmathspace", "verythickmathspace", "veryverythickmathspace"});
}

bool is_math_length(std::string_view value) {
  value = trim(value);
  if (is_named_space(value)) return true;
  drop_prefix(value, "-");
  return drop_number(value) && is_math_unit(value);
}

bool is_math_padding(std::string_view value) {
  value = trim(value);
  if (!drop_prefix(value, "+")) drop_prefix(value, "-");
  if (!drop_number(value)) return false;
  value = trim(value);
  if (is_math_unit(value) || is_named_space(value)) return true;
  drop_prefix(value, "%");
  return is_one_of(trim(value), {"height", "depth", "width"});
}

bool is_math_color(std::string_view value) {
  value = trim(value);
  if (drop_prefix(value, "#")) {
    return (value.size() == 3 || value.size() == 6) && is_hex_digits(value);
  }
  return is_one_of(to_lower(value),
                   {"aqua", "black", "blue", "fuchsia", "gray", "green", "lime", "maroon", "navy",
                    "olive", "purple", "red", "silver", "teal", "white", "yellow"});
}

bool is_row_alignment(std::string_view value) {
  auto parts = words(value);
  if (parts.size() == 2) {
    drop_prefix(parts[1], "-");
    if (is_digits(parts[1])) parts.pop_back();
  }
  return parts.size() == 1 && is_one_of(parts[0], {"top", "bottom", "center", "baseline", "axis"});
}

bool is_group_alignments(std::string_view value) {
  const auto is_side = [](std::string_view word) {
    return is_one_of(word, {"left", "center", "right", "decimalpoint"});
  };
  auto groups = split(value, '}');
  if (!is_blank(groups.back())) return false;
  groups.pop_back();
  return std::ranges::all_of(groups, [&](std::string_view group) {
    group = trim(group);
    return drop_prefix(group, "{") && !is_blank(group) &&
           std::ranges::all_of(words(group), is_side);
  });
}

bool is_two_lengths(std::string_view value) {
  const auto parts = words(value);
  return parts.size() == 2 && std::ranges::all_of(parts, is_math_length);
}

constexpr grammar::Datatype mathml_datatype_rows[] = {
    {"length", described::length, is_math_length},
    {"two-lengths", described::two_lengths, is_two_lengths},
    {"padding", described::padding, is_math_padding},
    {"math-color", described::math_color, is_math_color},
    {"row-alignment", described::row_alignment, is_row_alignment},
    {"group-alignments", described::group_alignments, is_group_alignments},
    {"character", described::character,
     [](std::string_view value) { return count_code_points(trim(value)) == 1; }},
};

}  // namespace

constexpr grammar::Module mathml_datatypes{.ns = xml::Ns::mathml,
                                           .datatypes = mathml_datatype_rows};

}  // namespace octavo::checker::markup
