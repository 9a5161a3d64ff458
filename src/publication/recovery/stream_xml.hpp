#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/limits.hpp"
#include "publication/recovery/log.hpp"
#include "xml/events.hpp"

namespace octavo::recovery {

/// Gives handlers that have seen no event yet.
using FreshHandlers = std::function<std::vector<xml::Handler*>()>;

/// The events of the content document that mend_xml would make, without the cost of a tree if it
/// is sound. Where that turns out not to be so, they start again, for other handlers.
void stream_xml(std::string bytes, std::string_view path, const Limits& limits, Log& log,
                std::string_view language, const FreshHandlers& fresh_handlers);

}  // namespace octavo::recovery
