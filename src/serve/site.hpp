#pragma once

#include <filesystem>

#include "octavo/serve.hpp"
#include "serve/http.hpp"
#include "serve/origins.hpp"
#include "serve/watched_book.hpp"

namespace octavo::serve {

/// Everything that the server answers. Safe to use from several threads.
class Site {
 public:
  /// Throws Error if the book does not open, or has nothing to show.
  Site(const std::filesystem::path& book, ServeOptions options);

  Response respond(const Request& request);

 private:
  Response route(const Origins& origins, const Request& request);
  Response route_page(const Origins& origins, const Request& request);

  ServeOptions options_;
  WatchedBook book_;
};

}  // namespace octavo::serve
