#pragma once

#include <string>
#include <string_view>

#include "base/strings.hpp"

// What a dc:date means.
namespace octavo {

/// What it is the date of, by the opf:event of EPUB 2. The date of publication is the first of the
/// earliest kind here.
enum class DateEvent { publication, unstated, original_publication, other, modification };

inline DateEvent date_event_named(std::string_view written) {
  const std::string event = to_lower(written);
  if (event.empty()) return DateEvent::unstated;
  if (event == "modification") return DateEvent::modification;
  if (event == "original-publication") return DateEvent::original_publication;
  const bool of_this_edition = is_one_of(
      event, {"publication", "published", "issued", "ops-publication", "epub-publication"});
  return of_this_edition ? DateEvent::publication : DateEvent::other;
}

/// What tools write for "no date": calibre the start of the year 101, which is the end of 100 in
/// some time zones, and others that of the year 1 or 0.
constexpr bool is_placeholder_date(std::string_view date) {
  return date.starts_with("0000") || is_one_of(date, {"0101", "0101-01"}) ||
         is_one_of(date.substr(0, date.find_first_of("T ")),
                   {"0101-01-01", "101-01-01", "0100-12-31", "100-12-31", "0001-01-01"});
}

}  // namespace octavo
