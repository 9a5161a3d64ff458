#pragma once

#include <span>
#include <string>
#include <string_view>

#include "edit/draft.hpp"

namespace octavo::edit {

/// A name-based UUID (RFC 9562 §5.5) as a URN, from a name and the bytes of these files. So the
/// same book gets the same identifier each time.
std::string identifier_from_content(std::string_view name, const Draft& draft,
                                    std::span<const std::string> paths);

}  // namespace octavo::edit
