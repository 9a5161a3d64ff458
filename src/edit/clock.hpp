#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace octavo::edit {

/// The time in SOURCE_DATE_EPOCH, by which builds are made reproducible. Throws Error if that is
/// set to anything but a number of seconds.
std::optional<std::chrono::sys_seconds> source_date();

/// As dcterms:modified wants it: "2024-05-01T12:00:00Z".
std::string timestamp_of(std::chrono::sys_seconds time);

/// That of the source date, or else of now.
std::string modification_time();

}  // namespace octavo::edit
