#pragma once

#include "edit/draft.hpp"
#include "octavo/pack.hpp"

namespace octavo::edit {

/// A book of the plain `files`, with the package and navigation documents that `plan` asks for.
Draft build_book(const Draft& files, const BookPlan& plan);

}  // namespace octavo::edit
