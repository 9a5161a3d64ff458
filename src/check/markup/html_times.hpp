#pragma once

#include <string_view>

// The dates and times of HTML §2.3.5. Like EPUBCheck, these judge the shape and not the calendar.
namespace octavo::checker::markup {

bool is_html_date(std::string_view value);
bool is_html_month(std::string_view value);
bool is_html_week(std::string_view value);
bool is_html_time(std::string_view value);
bool is_html_local_time(std::string_view value);
/// With or without a time zone.
bool is_html_date_and_time(std::string_view value);
/// Anything that <time> can stand for.
bool is_html_time_value(std::string_view value);

}  // namespace octavo::checker::markup
