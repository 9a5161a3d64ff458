#pragma once

#include "octavo/fix.hpp"

namespace octavo::cli {

/// For a person: the changes, those to review, the diff of a dry run, and what is left.
/// `thorough` is whether the book was mended with that option.
void print_fix_result(const FixResult& result, bool thorough);

}  // namespace octavo::cli
