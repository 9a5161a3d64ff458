#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/span.hpp"
#include "octavo/limits.hpp"
#include "xml/events.hpp"

namespace octavo::xml {

/// Why a document is not well-formed.
struct SyntaxError {
  std::string reason;
  Span span;
};

/// How many parts of one document, such as elements, may be held in memory: each takes forty times
/// the size of the "<a/>" that makes it. Streaming leaves less behind, and allows twice as many.
constexpr std::uint64_t most_held_parts(const Limits& limits) {
  return std::max(std::uint64_t{1} << 20U, limits.document_size / 64);
}

/// Streams UTF-8 `text` (see decode_text) to the handlers, up to its first fault. Nothing outside
/// the text is ever read: a doctype of XHTML 1 brings its named characters, and that of the NCX its
/// fixed attributes, from tables of ours. Throws Error past a limit.
std::optional<SyntaxError> parse(std::string_view text, std::span<Handler* const> handlers,
                                 const Limits& limits);

inline std::optional<SyntaxError> parse(std::string_view text, Handler& handler,
                                        const Limits& limits) {
  Handler* const only = &handler;
  return parse(text, {&only, 1}, limits);
}

}  // namespace octavo::xml
