#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "octavo/limits.hpp"
#include "xml/dispatcher.hpp"

// The two halves of xml::parse. Both throw what the dispatcher throws.
namespace octavo::xml {

/// Reads ordinary, well-formed XML quickly, and stops before anything else: a fault, an internal
/// subset, a name that is not ASCII. Gives the offset up to which it has dispatched the events, or
/// no value if it has read the whole document. The first `valid_size` bytes are known to be UTF-8.
std::optional<std::size_t> scan(std::string_view text, std::size_t valid_size,
                                Dispatcher& dispatcher);

/// Has Expat judge all of `text`, and dispatches the events from offset `from` on. Throws a
/// SyntaxError at the first fault.
void read_with_expat(std::string_view text, std::size_t from, Dispatcher& dispatcher,
                     const Limits& limits);

}  // namespace octavo::xml
