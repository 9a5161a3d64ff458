#pragma once

#include "octavo/destination.hpp"
#include "support/command.hpp"

namespace octavo::cli {

/// --output FILE, --in-place and --force, for a command that edits a book.
void add_output_options(Command& command, Destination& destination);

/// A required --output, and --force, for a command that makes something new.
void add_new_output_options(Command& command, Destination& destination,
                            const std::string& what = "FILE");

/// To standard error.
void print_warnings(const WriteResult& result);

}  // namespace octavo::cli
