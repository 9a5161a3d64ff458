#include "support/manual.hpp"

#include <cstdlib>

#include <gtest/gtest.h>

#include "base/strings.hpp"
#include "support/files.hpp"

namespace octavo::test {

std::string table_cell(std::string_view text) {
  return replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), "|", "\\|");
}

void expect_generated_page(const std::filesystem::path& page, const std::string& text) {
  if (std::getenv("OCTAVO_UPDATE_DOCS") != nullptr) write_file(page, text);
  EXPECT_TRUE(read_file(page) == text) << "run this test with OCTAVO_UPDATE_DOCS=1";
}

}  // namespace octavo::test
