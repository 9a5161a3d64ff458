#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// The URL Standard's parser (https://url.spec.whatwg.org/#url-parsing), which EPUB 3.3 §4.2.5
// relies on. To learn only which file of a book a URL leads to, resolve_href is cheaper.
namespace octavo {

/// A URL record. Its parts are percent-encoded.
struct Url {
  std::string scheme;  ///< In lower case, without the colon.
  std::string username;
  std::string password;
  std::optional<std::string> host;    ///< Serialised: ASCII, with brackets around IPv6.
  std::optional<std::uint16_t> port;  ///< No value for the scheme's default.
  std::string path;                   ///< Each segment after a '/', unless it is opaque.
  bool has_opaque_path = false;       ///< As in "mailto:a@example.org".
  std::optional<std::string> query;
  std::optional<std::string> fragment;

  /// One of http, https, ws, wss, ftp and file.
  [[nodiscard]] bool is_special() const;
  [[nodiscard]] std::string serialize() const;
};

/// A validation error (URL Standard §1.1). Those of one kind of host are not told apart.
struct UrlError {
  enum class Kind {
    invalid_url_unit,
    invalid_percent_escape,
    missing_following_solidus,
    missing_scheme,
    reverse_solidus,
    credentials,
    host_missing,
    invalid_domain,
    invalid_host_code_point,
    invalid_ipv4,
    invalid_ipv6,
    invalid_port,
    windows_drive_letter,
  };

  Kind kind = Kind::invalid_url_unit;
  char32_t code_point = 0;  ///< The culprit, for the two kinds that are about one.

  /// A clause for a person, such as "a space has to be written as %20".
  [[nodiscard]] std::string describe() const;
};

struct ParsedUrl {
  std::optional<Url> url;  ///< No value if even a browser would give up.
  /// Why it would, or else the first validation error. No value for a valid URL string.
  std::optional<UrlError> error;
};

/// The scheme that `url` starts with, as written and without the colon; empty for a relative URL.
std::string_view scheme_of(std::string_view url);

/// Without a base, a relative URL fails. Text that is not UTF-8 is read with U+FFFD.
ParsedUrl parse_url(std::string_view input, const Url* base = nullptr);

}  // namespace octavo
