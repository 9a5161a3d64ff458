#pragma once

#include <span>
#include <string>
#include <vector>

#include "octavo/metadata_edit.hpp"

namespace octavo::edit {

/// Warns of each value and refinement that is not a term of its vocabulary. Such a book is valid,
/// but shops and reading systems ignore the value.
void warn_of_unknown_terms(std::span<const MetadataValue> values,
                           std::vector<std::string>& warnings);

}  // namespace octavo::edit
