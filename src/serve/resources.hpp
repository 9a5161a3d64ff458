#pragma once

#include <string_view>

#include "serve/http.hpp"
#include "serve/origins.hpp"
#include "serve/shown_spine.hpp"

namespace octavo::serve {

/// Answers for the origin on which a rendition is shown, whose root is the container's.
Response respond_as_book(const ShownSpine& spine, const Origins& origins, const Request& request);

/// Answers for a Readium client: `path` is manifest.json, positions.json, or that of a resource,
/// which comes as it is stored.
Response respond_as_readium(const ShownSpine& spine, std::string_view path, const Origins& origins,
                            const Request& request);

}  // namespace octavo::serve
