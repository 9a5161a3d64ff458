#pragma once

#include "check/container/entry_reader.hpp"
#include "check/context.hpp"
#include "check/memo.hpp"

namespace octavo::checker {

/// Checks the resources that a package lists, in parallel, and then how they fit together.
void check_rendition(const BookContext& book, const opf::Package& package, EntryReader& reader,
                     Memo* memo);

}  // namespace octavo::checker
