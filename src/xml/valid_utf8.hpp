#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "xml/parser.hpp"

namespace octavo::xml {

/// As `parse`, for a caller that has just found all of `text` to be UTF-8: that is not done again.
std::optional<SyntaxError> parse_valid_utf8(std::string_view text,
                                            std::span<Handler* const> handlers,
                                            const Limits& limits);

}  // namespace octavo::xml
