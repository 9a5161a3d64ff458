#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// For the pages of the manual that are made from the code.
namespace octavo::test {

/// `text` as plain text in a Markdown table.
std::string table_cell(std::string_view text);

/// Expects the file to hold `text`. With OCTAVO_UPDATE_DOCS set, it is written first.
void expect_generated_page(const std::filesystem::path& page, const std::string& text);

}  // namespace octavo::test
