#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "support/files.hpp"

namespace octavo::test {

inline std::string times(std::size_t count, std::string_view text) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) all += text;
  return all;
}

/// Runs `command` on `book`. One that writes does so to "output" beside the book.
inline Outcome run_on(const std::filesystem::path& book, std::string_view command,
                      std::vector<std::string> arguments = {}) {
  arguments.insert(arguments.begin(), {std::string(command), book});
  if (command == "fix" || command == "upgrade" || command == "unpack" || command == "pack") {
    const std::filesystem::path output = book.parent_path() / "output";
    std::filesystem::remove_all(output);
    arguments.insert(arguments.end(), {"--output", output});
  }
  return run_octavo(arguments);
}

}  // namespace octavo::test
