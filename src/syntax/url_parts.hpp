#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "syntax/url.hpp"

// What the files of the URL parser share.
namespace octavo::url_parts {

/// Keeps the error that a parse reports.
class ErrorLog {
 public:
  void note(UrlError::Kind kind, char32_t code_point = 0) {
    if (!error_) error_ = UrlError{kind, code_point};
  }
  /// The reason for a failure outranks what was noted before it.
  std::nullopt_t fail(UrlError::Kind kind, char32_t code_point = 0) {
    error_ = UrlError{kind, code_point};
    return std::nullopt;
  }
  /// Notes the first thing in `text` that is no URL unit (§4.3).
  void check_units(std::string_view text);

  [[nodiscard]] const std::optional<UrlError>& error() const { return error_; }

 private:
  std::optional<UrlError> error_;
};

/// Appends `text`, with escapes for controls, all beyond ASCII, and the characters in `also`.
void append_encoded(std::string& out, std::string_view text, std::string_view also);

/// The host parser and serialiser (§3.5, §3.6). The hosts of schemes that are not special are
/// opaque.
std::optional<std::string> parse_host(std::string_view text, bool opaque, ErrorLog& log);

/// UTS #46 ToASCII, as far as Unicode's normalisation data and categories carry it: the rules for
/// joiners and for right-to-left labels are not applied.
std::optional<std::string> domain_to_ascii(std::string_view domain);

}  // namespace octavo::url_parts
