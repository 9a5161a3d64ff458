#pragma once

#include <string_view>

namespace octavo::test {

/// Expects `text` to be what tests/snapshots/`name` holds. With OCTAVO_UPDATE_SNAPSHOTS=1 in the
/// environment the file is rewritten instead, and the change is there to be read in its diff.
void expect_snapshot(std::string_view name, std::string_view text);

}  // namespace octavo::test
