#include "support/snapshot.hpp"

#include <filesystem>
#include <string>

#include <gtest/gtest.h>

#include "platform/system.hpp"
#include "support/files.hpp"

namespace octavo::test {

void expect_snapshot(std::string_view name, std::string_view text) {
  const std::filesystem::path file = std::filesystem::path(OCTAVO_SNAPSHOTS) / name;
  if (!platform::environment_variable("OCTAVO_UPDATE_SNAPSHOTS").empty())
    return write_file(file, text);
  EXPECT_EQ(read_file(file), std::string(text))
      << "If the change to " << name << " is meant, run again with OCTAVO_UPDATE_SNAPSHOTS=1.";
}

}  // namespace octavo::test
