#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "publication/package.hpp"
#include "syntax/clock.hpp"

// Values of the package document that several parts of reading need.
namespace octavo::reading {

inline double seconds_of(ClockTime time) { return std::chrono::duration<double>(time).count(); }

inline std::optional<double> seconds_of(std::string_view clock_value) {
  const auto time = parse_clock_value(clock_value);
  return time ? std::optional(seconds_of(*time)) : std::nullopt;
}

/// The content of the first <meta name="..."> of EPUB 2, or empty.
inline std::string_view legacy_value(const opf::Metadata& metadata, std::string_view name) {
  for (const opf::Meta& meta : metadata.entries) {
    if (meta.kind == opf::Meta::Kind::legacy && equals_ignoring_case(meta.name, name)) {
      return meta.value;
    }
  }
  return {};
}

}  // namespace octavo::reading
