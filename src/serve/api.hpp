#pragma once

#include <string_view>

#include "octavo/serve.hpp"
#include "serve/http.hpp"
#include "serve/origins.hpp"
#include "serve/watched_book.hpp"

namespace octavo::serve {

struct ApiCall {
  WatchedBook& book;
  const ServeOptions& options;
  const Origins& origins;
  const Request& request;
};

/// Answers /api/`route`, by which the page asks the library. Throws Error.
Response respond_as_api(std::string_view route, const ApiCall& call);

}  // namespace octavo::serve
