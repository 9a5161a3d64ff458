#pragma once

#include <memory>
#include <string_view>

#include "check/findings.hpp"
#include "container/zip_archive.hpp"

// The rules for the ZIP file around a book (EPUB 3.3 §4.3).
namespace octavo::checker {

/// The first bytes of the file, by which programs know an EPUB.
void check_zip_start(const container::ByteSource& file, const Findings& findings);

/// False, with a finding, if a reading system cannot be expected to open the archive at all.
bool check_zip_directory(const container::ZipArchive& archive, const Findings& findings);

/// Whether the local header of an entry says what the directory does, and that the true size.
/// Throws Error if it has none.
void check_local_header(const container::ZipArchive& archive, const container::Entry& entry,
                        const Findings& findings);

void check_mimetype_file(const container::Container& container, const Findings& findings);

void check_file_extension(std::string_view file_name, EpubVersion version,
                          const Findings& findings);

}  // namespace octavo::checker
