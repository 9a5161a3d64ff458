#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "octavo/check.hpp"

namespace octavo::epubcheck {

/// The release whose interface this is, and its date.
inline constexpr std::string_view release = "5.3.0";
inline constexpr std::string_view release_date = "2025-09-01";

enum class ReportKind { lines, json, xml, xmp };

/// A command line of EPUBCheck's.
struct Request {
  std::string input;
  std::string mode;
  CheckOptions options;
  Severity level = Severity::info;  ///< Findings below it do not exist, even for the exit status.
  ReportKind report = ReportKind::lines;
  std::string report_file;          ///< "-" is standard output; empty is a name beside the input.
  std::size_t most_locations = 25;  ///< Of one message in a report.
  std::string custom_messages;      ///< A file's name, or empty.
  std::optional<std::string> list_file;  ///< With --listChecks. Empty is standard output.
  bool save = false;
  bool quiet = false;
  bool fail_on_warnings = false;
  bool show_version = false;
  bool show_help = false;
};

/// Throws Error for a wrong call.
Request parse_request(std::span<const std::string> arguments);

std::string_view help_text();

}  // namespace octavo::epubcheck
