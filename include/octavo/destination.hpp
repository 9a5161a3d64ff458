#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace octavo {

/// Where an edited book goes: to `output`, in place, or into memory. It is written whole or not at
/// all.
struct Destination {
  std::filesystem::path output;  ///< An EPUB file.
  bool in_place = false;         ///< Over the book that was read, a file or a folder.
  bool force = false;            ///< `output` may replace a file other than that book.
  bool in_memory = false;        ///< Into WriteResult::bytes, and to no file.
};

/// What an edit did.
struct WriteResult {
  /// If false, nothing was written in place, and an output file is a copy of the input file.
  bool changed = false;
  /// What the user should know, a line each: that a signature is void, for one.
  std::vector<std::string> warnings;
  /// The EPUB file, changed or not, if the destination is in memory.
  std::string bytes;
};

}  // namespace octavo
