#pragma once

#include <string>
#include <vector>

#include "edit/draft.hpp"
#include "octavo/pack.hpp"

namespace octavo::edit {

struct BuiltBook {
  Draft draft;
  bool has_converted_pages = false;  ///< Some were ordinary HTML.
  std::vector<std::string> warnings;
};

/// A book of the plain `files`, with the package and navigation documents that `plan` asks for.
BuiltBook build_book(const Draft& files, const BookPlan& plan);

}  // namespace octavo::edit
