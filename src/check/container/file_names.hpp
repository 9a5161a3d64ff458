#pragma once

#include <span>
#include <string_view>

#include "check/context.hpp"

// The rules for the names and the set of a book's files (EPUB 3.3 §4.2.2 and §4.2.3).
namespace octavo::checker {

/// The characters of one path. `span` is where the path is written, if anywhere.
void check_file_name(std::string_view path, Span span, const Findings& findings);

void check_duplicate_paths(const container::Container& container, const Findings& findings);
void check_empty_folders(const container::Container& container, const Findings& findings);

/// Files that no manifest lists and nothing else accounts for.
void check_undeclared_files(const BookContext& book, std::span<const opf::Package> packages);

}  // namespace octavo::checker
