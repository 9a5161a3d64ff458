#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string_view>

#include "base/scanning.hpp"
#include "base/strings.hpp"
#include "check/catalogue/datatypes.hpp"
#include "check/grammar/datatypes.hpp"
#include "check/markup/aria.hpp"
#include "check/markup/html_times.hpp"
#include "check/markup/modules.hpp"

namespace octavo::checker::markup {
namespace {

bool is_html_id(std::string_view value) {
  return !value.empty() && std::ranges::none_of(value, is_space);
}

bool is_target(std::string_view value) {
  return !value.starts_with('_') ||
         is_one_of(to_lower(value), {"_blank", "_self", "_parent", "_top"});
}

// What follows the first character of the subtype is not examined.
bool looks_like_media_type(std::string_view value) {
  const auto is_token_character = [](char c) {
    return is_alnum(c) || std::string_view("!#$&+-^_.").find(c) != std::string_view::npos;
  };
  const auto slash = std::ranges::find_if_not(value, is_token_character);
  return slash != value.begin() && value.end() - slash > 1 && *slash == '/' &&
         is_token_character(slash[1]);
}

bool is_curie(std::string_view value) {
  const auto colon = value.find(':');
  return colon != std::string_view::npos && (colon == 0 || xml::is_ncname(value.substr(0, colon)));
}

bool is_rdfa_term(std::string_view value) { return grammar::is_xsd_uri(value) || is_curie(value); }

bool is_rdfa_resource(std::string_view value) {
  return is_rdfa_term(value) || (value.starts_with('[') && value.ends_with(']'));
}

bool is_rdfa_prefixes(std::string_view value) {
  const auto parts = words(value);
  for (std::size_t i = 0; i < parts.size(); i += 2) {
    const std::string_view prefix = parts[i];
    if (!prefix.ends_with(':') || !xml::is_ncname(prefix.substr(0, prefix.size() - 1)))
      return false;
  }
  return parts.size() % 2 == 0 && parts.empty() == value.empty();
}

bool is_set_of(std::string_view value, std::initializer_list<std::string_view> choices) {
  const auto present =
      std::ranges::count_if(choices, [&](auto choice) { return has_word(value, choice); });
  return words(value).size() == static_cast<std::size_t>(present);
}

bool is_email(std::string_view value) {
  const auto parts = split(value, '@');
  return parts.size() == 2 && !parts[0].empty() && !parts[1].empty();
}

bool is_icon_size(std::string_view value) {
  const auto sides = split(value, 'x');
  return sides.size() == 2 && std::ranges::all_of(sides, [](std::string_view side) {
           return is_digits(side) && !side.starts_with('0');
         });
}

bool is_simple_color(std::string_view value) {
  return value.size() == 7 && value.starts_with('#') && is_hex_digits(value.substr(1));
}

bool is_zero_float(std::string_view value) {
  return value.substr(0, value.find_first_of("eE")).find_first_of("123456789I") ==
         std::string_view::npos;
}

bool is_unsigned_float(std::string_view value) {
  return grammar::is_xsd_float(value) && (!trim(value).starts_with('-') || is_zero_float(value));
}

constexpr grammar::Datatype html_datatype_rows[] = {
    {"blank", described::blank, is_blank},
    {"id", described::id, is_html_id},
    {"hash-name", described::hash_name,
     [](std::string_view value) { return value.size() > 1 && value.starts_with('#'); }},
    {"target", described::target, is_target},
    {"context-name", described::context_name,
     [](std::string_view value) { return !value.starts_with('_'); }},
    {"media-type", described::media_type, looks_like_media_type},
    {"alphabet", described::alphabet,
     [](std::string_view value) {
       return value == "ipa" || (value.size() > 2 && value.starts_with("x-"));
     }},
    {"term", described::term, is_rdfa_term},
    {"resource", described::resource, is_rdfa_resource},
    {"prefixes", described::prefixes, is_rdfa_prefixes},
    {"role", described::role, is_aria_role},
    {"relevant-changes", described::relevant_changes,
     [](std::string_view value) {
       return !is_blank(value) && is_set_of(value, {"additions", described::additions, "text"});
     }},
    {"sandbox", described::sandbox,
     [](std::string_view value) {
       return is_set_of(
           value, {"allow-forms", described::allow_forms, "allow-scripts", "allow-top-navigation"});
     }},
    {"email", described::email, is_email},
    {"emails", described::emails,
     [](std::string_view value) { return std::ranges::all_of(split(value, ','), is_email); }},
    {"icon-size", described::icon_size, is_icon_size},
    {"color", described::color, is_simple_color},
    {"unsigned-float", described::unsigned_float, is_unsigned_float},
    {"positive-float", described::positive_float,
     [](std::string_view value) { return is_unsigned_float(value) && !is_zero_float(value); }},
    {"date", described::date, is_html_date},
    {"month", described::month, is_html_month},
    {"week", described::week, is_html_week},
    {"time", described::time, is_html_time},
    {"local-time", described::local_time, is_html_local_time},
    {"date-and-time", described::date_and_time, is_html_date_and_time},
    {"time-value", described::time_value, is_html_time_value},
};

}  // namespace

constexpr grammar::Module html_datatypes{.ns = xml::Ns::xhtml, .datatypes = html_datatype_rows};

}  // namespace octavo::checker::markup
