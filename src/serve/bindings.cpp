#include "serve/bindings.hpp"

#include <algorithm>
#include <string>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::serve {
namespace {

/// A '/' stays, as in the specification's example: handlers use their parameters undecoded.
std::string query_value(std::string_view text) {
  std::string encoded;
  for (const char c : text) {
    const bool is_plain =
        is_alnum(c) || std::string_view("-._~/").find(c) != std::string_view::npos;
    encoded += is_plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return encoded;
}

}  // namespace

bool is_handler(const Publication& book, std::string_view path) {
  return std::ranges::count(book.bindings(), path, &MediaHandler::path) > 0;
}

void bind_object(const Publication& book, std::string_view path, const xml::Element& element,
                 xml::Splices& splices) {
  if (!element.is(xml::Ns::xhtml, "object") || book.bindings().empty()) return;
  const auto data = book.resolve(path, element.value("data"));
  if (!data || data->remote) return;
  const std::string_view type = element.attribute("type").value_or(book.at(data->path).media_type);
  const auto handler = std::ranges::find(book.bindings(), type, &MediaHandler::media_type);
  if (handler == book.bindings().end()) return;

  // From the root, so that it means the same file in the handler's folder.
  std::string url = fmt::format("/{}?src=/{}&type={}", percent_encode_path(handler->path),
                                query_value(data->path), query_value(type));
  for (const xml::Element* param : element.children_named(xml::Ns::xhtml, "param")) {
    url += fmt::format("&{}={}", query_value(param->value("name")),
                       query_value(param->value("value")));
  }
  splices.set_attribute(element, "data", url);
  splices.set_attribute(element, "type", media_type::xhtml);
  splices.set_attribute(element, "data-octavo-handler", "");
}

}  // namespace octavo::serve
