#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/test_book.hpp"

namespace octavo::test {

/// An entry of a ZIP file, with the means to make it wrong.
struct RawEntry {
  std::string name;
  std::string bytes;
  std::uint16_t method = 8;     ///< Deflated if 8; stored under any other number.
  std::uint16_t flags = 0x800;  ///< With 8 in it, a data descriptor is written.
  std::string extra;
  std::optional<std::string> local_name;
  std::optional<std::uint32_t> claimed_crc;
  std::optional<std::uint32_t> claimed_size;
  bool cut_short = false;  ///< Only the first half of its data is stored.
};

/// With the mimetype file stored, and the others deflated.
std::vector<RawEntry> raw_entries(const TestBook& book);
std::string raw_zip(const std::vector<RawEntry>& entries);

}  // namespace octavo::test
