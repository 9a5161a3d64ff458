#pragma once

#include <string_view>

// How a message names the values of each datatype of the grammars.
namespace octavo::checker::described {

inline constexpr std::string_view additions = "removals";
inline constexpr std::string_view allow_forms = "allow-same-origin";
inline constexpr std::string_view alphabet = R"("ipa" or a name that starts with "x-")";
inline constexpr std::string_view aspect_ratio =
    R"("none" or an alignment such as "xMidYMid meet")";
inline constexpr std::string_view base64 = "Base64 text";
inline constexpr std::string_view blank = "nothing";
inline constexpr std::string_view character = "one character";
inline constexpr std::string_view clock = "a clock value such as 0:01:02.5 or 62.5s";
inline constexpr std::string_view color = "a colour such as #ff8800";
inline constexpr std::string_view context_name = "a name that does not start with _";
inline constexpr std::string_view date = "a date such as 2020-12-31";
inline constexpr std::string_view date_and_time = "a date and time such as 2020-12-31T23:59Z";
inline constexpr std::string_view decimal = "a number";
inline constexpr std::string_view email = "an email address";
inline constexpr std::string_view emails = "email addresses, separated by commas";
inline constexpr std::string_view group_alignments = "lists in braces, such as {left right}";
inline constexpr std::string_view hash_name = "# and the name of a <map>";
inline constexpr std::string_view icon_size = "a size such as 16x16";
inline constexpr std::string_view id = "a name without spaces";
inline constexpr std::string_view integer = "a whole number";
inline constexpr std::string_view language = "a language tag such as en or pt-BR";
inline constexpr std::string_view length = "a length such as 1.5em";
inline constexpr std::string_view local_time = "a date and time such as 2020-12-31T23:59";
inline constexpr std::string_view math_color =
    "a colour such as #f80 or one of the sixteen of HTML 4";
inline constexpr std::string_view media_type = "a media type such as text/css";
inline constexpr std::string_view month = "a month such as 2020-12";
inline constexpr std::string_view name = "a name that starts with a letter or _ and has no spaces";
inline constexpr std::string_view ncname =
    "a name that starts with a letter or _ and has only letters, digits and . - _";
inline constexpr std::string_view nmtoken = "one word of letters, digits and . - _ :";
inline constexpr std::string_view nonblank = "some text";
inline constexpr std::string_view number = "a number";
inline constexpr std::string_view padding = "a length or a change, such as +1em or 2height";
inline constexpr std::string_view positive_float = "a number above 0";
inline constexpr std::string_view positive_integer = "a whole number, 1 or more";
inline constexpr std::string_view prefixes = R"(pairs such as "dc: http://purl.org/dc/terms/")";
inline constexpr std::string_view relevant_changes = "some of additions, removals and text";
inline constexpr std::string_view resource = "a URL or a prefixed name";
inline constexpr std::string_view role = "an ARIA role";
inline constexpr std::string_view row_alignment =
    "top, bottom, center, baseline or axis, and perhaps a row number";
inline constexpr std::string_view sandbox =
    "some of allow-forms, allow-same-origin, allow-scripts and allow-top-navigation";
inline constexpr std::string_view target =
    "_blank, _self, _parent, _top or a name that does not start with _";
inline constexpr std::string_view term = "a term, a prefixed name or a URL";
inline constexpr std::string_view time = "a time such as 23:59";
inline constexpr std::string_view time_value =
    "a date, a time or a duration, such as 2020-12-31, 23:59 or PT2H";
inline constexpr std::string_view two_lengths = "two lengths, such as 0.4em 0.5ex";
inline constexpr std::string_view unsigned_float = "a number, 0 or more";
inline constexpr std::string_view unsigned_integer = "a whole number, 0 or more";
inline constexpr std::string_view uri = "a URL";
inline constexpr std::string_view week = "a week such as 2020-W52";

}  // namespace octavo::checker::described
