#pragma once

#include <filesystem>

namespace octavo::platform {

/// Gives an open file what says who may use the file at `model`, if there is one: permissions, the
/// access control list, and the group and the owner as far as the system lets us give them away.
/// The user's own extended attributes go along. False, with errno, if it fails.
bool copy_access(const std::filesystem::path& model, int descriptor);

}  // namespace octavo::platform
