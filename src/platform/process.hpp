#pragma once

#include <filesystem>
#include <string>

namespace octavo::platform {

/// The folder of the running program. Throws Error.
std::filesystem::path program_folder();

/// Makes this process run another program. Returns only if it cannot. `argv` ends with a null.
void become(const std::filesystem::path& program, char** argv);

/// Returns when the program that opens the browser does, which may be when the browser closes.
/// False if it fails.
bool open_in_browser(std::string url);

}  // namespace octavo::platform
