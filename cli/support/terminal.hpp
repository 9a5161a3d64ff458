#pragma once

#include <cstdio>
#include <string_view>

#include <fmt/core.h>

#include "octavo/printable.hpp"

namespace octavo::cli {

/// Bytes to standard output, as they are. Throws Error if they cannot be written.
void write_out(std::string_view bytes);
/// Lines from a book: a pipeline gets them as they are, a terminal without what it would obey.
void write_text(std::string_view text);
/// Throws Error if any output so far, on either stream, has been lost.
void flush_out();
void write_err(std::string_view bytes);

/// One line of results. Whatever a book put into it stays text.
template <typename... Args>
void print_line(fmt::format_string<Args...> format, Args&&... args) {
  write_out(printable(fmt::vformat(format, fmt::make_format_args(args...))) + '\n');
}

/// One line to standard error, after the program's name. It stays text too.
void complain(std::string_view message);

bool is_terminal(std::FILE* stream);
/// A terminal, unless NO_COLOR is set.
bool takes_colour(std::FILE* stream);

}  // namespace octavo::cli
