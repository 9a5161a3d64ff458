#include "serve/http.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/fail.hpp"
#include "base/scanning.hpp"
#include "base/strings.hpp"

namespace octavo::serve {
namespace {

std::string_view field_or_empty(const Fields& fields, std::string_view name) {
  const auto found = fields.find(name);
  return found == fields.end() ? std::string_view() : found->second;
}

Status status_of(ErrorCode code) {
  switch (code) {
    case ErrorCode::not_found:
      return Status::not_found;
    case ErrorCode::invalid_argument:
      return Status::bad_request;
    case ErrorCode::protected_book:
      return Status::forbidden;
    default:
      return Status::internal_error;
  }
}

}  // namespace

std::string_view Request::header(std::string_view name) const {
  return field_or_empty(headers, name);
}

std::string_view Request::parameter(std::string_view name) const {
  return field_or_empty(query, name);
}

std::uint32_t Request::number(std::string_view name) const {
  const auto value = whole_number(parameter(name));
  if (!value || *value > std::numeric_limits<std::uint32_t>::max()) {
    fail(ErrorCode::invalid_argument, "the parameter \"{}\" has to be a whole number", name);
  }
  return static_cast<std::uint32_t>(*value);
}

Response text_response(std::string_view media_type, std::string body) {
  return {.media_type = fmt::format("{}; charset=utf-8", media_type), .body = std::move(body)};
}

Response redirect_to(std::string url) {
  return {.status = Status::found, .headers = {{"Location", std::move(url)}}};
}

Response refusal(Status status, std::string reason) {
  return {.status = status, .body = std::move(reason)};
}

Response refusal(const Error& error) { return refusal(status_of(error.code()), error.what()); }

std::optional<std::uint64_t> whole_number(std::string_view text) {
  return parse_integer<std::uint64_t>(text);
}

std::optional<ByteRange> requested_range(std::string_view header, std::uint64_t size) {
  constexpr std::string_view unit = "bytes=";
  if (!header.starts_with(unit)) return std::nullopt;
  const auto ends = split(header.substr(unit.size()), '-');
  if (ends.size() != 2) return std::nullopt;
  const auto first = whole_number(ends[0]);
  const auto last = whole_number(ends[1]);

  if (ends[0].empty() && last) {
    const std::uint64_t length = std::min(*last, size);
    return ByteRange{size - length, length};
  }
  if (!first || (last ? *last < *first : !ends[1].empty())) return std::nullopt;
  if (*first >= size) return ByteRange{size, 0};
  return ByteRange{*first, std::min(last.value_or(size), size - 1) - *first + 1};
}

}  // namespace octavo::serve
