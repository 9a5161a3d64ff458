#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "octavo/limits.hpp"
#include "xml/events.hpp"

namespace octavo::recovery {

/// Gives handlers that have seen no event yet.
using FreshHandlers = std::function<std::vector<xml::Handler*>()>;

/// Streams the bytes of a content document, without the cost of a tree. False as soon as it turns
/// out that mend_xml might change them: the handlers are then of no further use.
bool stream_if_sound(std::string_view bytes, std::vector<xml::Handler*> handlers,
                     const Limits& limits);

}  // namespace octavo::recovery
