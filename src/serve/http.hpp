#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "octavo/publication.hpp"

// Requests and responses as plain values, so that only server.cpp knows the HTTP library.
namespace octavo::serve {

using Fields = std::map<std::string, std::string, std::less<>>;

struct Request {
  std::string target;  ///< The path and the query, as they were sent.
  std::string path;    ///< Decoded, without its first '/'.
  Fields query;
  Fields headers;  ///< With names in lower case.

  /// These are empty for what is absent.
  [[nodiscard]] std::string_view header(std::string_view name) const;
  [[nodiscard]] std::string_view parameter(std::string_view name) const;
  /// A parameter that has to be a whole number. Throws Error.
  [[nodiscard]] std::uint32_t number(std::string_view name) const;
};

enum class Status {
  ok = 200,
  partial_content = 206,
  found = 302,
  bad_request = 400,
  forbidden = 403,
  not_found = 404,
  method_not_allowed = 405,
  range_not_satisfiable = 416,
  internal_error = 500,
};

struct Response {
  Status status = Status::ok;
  std::string media_type = "text/plain; charset=utf-8";
  std::string body;
  /// In place of `body`: the source of `stream_size` bytes.
  std::shared_ptr<ResourceStream> stream;
  std::uint64_t stream_size = 0;
  Fields headers;
};

/// `body` is UTF-8.
Response text_response(std::string_view media_type, std::string body);
Response redirect_to(std::string url);
Response refusal(Status status, std::string reason);
Response refusal(const Error& error);

/// No value unless `text` is all digits, and fits.
std::optional<std::uint64_t> whole_number(std::string_view text);

/// What a Range header asks of `size` bytes (RFC 9110 §14). No value if the header is to be
/// ignored, and a length of 0 if it cannot be satisfied.
std::optional<ByteRange> requested_range(std::string_view header, std::uint64_t size);

}  // namespace octavo::serve
