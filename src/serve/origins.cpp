#include "serve/origins.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/strings.hpp"

namespace octavo::serve {

std::optional<Origins> Origins::of(std::string_view host, std::string_view book_id) {
  const std::size_t colon = std::min(host.find(':'), host.size());
  if (colon < host.size() && !whole_number(host.substr(colon + 1))) return std::nullopt;
  Origins origins;
  origins.book_id_ = book_id;
  origins.name_ = to_lower(host.substr(0, colon));
  origins.port_ = host.substr(colon);
  if (is_one_of(origins.name_, {"127.0.0.1", "localhost"})) return origins;

  const auto parts = split(split(origins.name_, '.').front(), '-');
  const auto rendition = parts.size() > 1 ? whole_number(parts[1]) : std::nullopt;
  if (!rendition) return std::nullopt;
  origins.realm_ = parts.size() > 2 ? Realm::embedded : Realm::spine;
  origins.rendition_ = *rendition;
  if (origins.own() != origins.of_book(origins.realm_, *rendition)) return std::nullopt;
  return origins;
}

std::string Origins::of_book(Realm realm, std::size_t rendition) const {
  return fmt::format("http://{}-{}{}.localhost{}", book_id_, rendition,
                     realm == Realm::embedded ? "-embedded" : "", port_);
}

Fields Origins::confinement(bool allow_remote) const {
  const bool is_page = realm_ == Realm::page;
  Fields headers{
      {"Content-Security-Policy", is_page ? page_policy(allow_remote) : book_policy(allow_remote)},
      {"Cross-Origin-Resource-Policy", "same-origin"},
      {"Referrer-Policy", "no-referrer"},
      {"X-Content-Type-Options", "nosniff"},
      {"X-DNS-Prefetch-Control", "off"},
  };
  if (!is_page && !allow_remote) {
    // For what a content security policy does not cover: WebRTC, preconnect and DNS prefetch.
    headers.emplace("Connection-Allowlist",
                    fmt::format(R"((response-origin "{}"); redirects=allow; webrtc=block)",
                                of_book(Realm::embedded, rendition_)));
  }
  return headers;
}

// frame-src also says where a document of the book may send its own frame.
std::string Origins::page_policy(bool allow_remote) const {
  return fmt::format(
      "default-src 'self'; img-src 'self' data:; media-src 'self'{}; frame-src "
      "http://*.localhost{}; "
      "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
      allow_remote ? " http: https:" : "", port_);
}

std::string Origins::book_policy(bool allow_remote) const {
  const std::string book =
      of_book(Realm::spine, rendition_) + ' ' + of_book(Realm::embedded, rendition_);
  return fmt::format(
      "default-src {0} data: blob: 'unsafe-inline' 'unsafe-eval'{1}; form-action 'none'; "
      "frame-ancestors http://127.0.0.1{2} http://localhost{2} {0}",
      book, allow_remote ? " http: https: ws: wss:" : "", port_);
}

}  // namespace octavo::serve
