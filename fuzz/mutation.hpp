#pragma once

#include <cstddef>
#include <string>

namespace octavo::fuzz {

/// One of libFuzzer's own mutations, which gives at most `room` bytes.
std::string mutate_bytes(std::string bytes, std::size_t room);

/// Changes one value or one text, or copies or drops one line. Blind mutations, which are made now
/// and then too, nearly always end at the XML parser.
std::string mutate_markup(std::string text, std::size_t room, unsigned seed);

/// Marks a line, a tag, an attribute or a few characters to be repeated (see repetition.hpp).
std::string mark_for_repetition(std::string text, unsigned seed);

}  // namespace octavo::fuzz
