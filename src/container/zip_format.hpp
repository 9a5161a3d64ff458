#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "container/byte_source.hpp"
#include "octavo/limits.hpp"

// The structures of a ZIP file as they are stored (PKWARE's APPNOTE §4.3).
namespace octavo::container {

namespace zip {

inline constexpr std::string_view local_signature = "PK\x03\x04";
inline constexpr std::string_view central_signature = "PK\x01\x02";
inline constexpr std::string_view descriptor_signature = "PK\x07\x08";
inline constexpr std::string_view end_signature = "PK\x05\x06";
inline constexpr std::string_view end64_signature = "PK\x06\x06";
inline constexpr std::string_view locator64_signature = "PK\x06\x07";

inline constexpr std::size_t local_header_size = 30;
inline constexpr std::uint16_t zip64_field_id = 1;
/// Stands for a number that is in the ZIP64 field instead.
inline constexpr std::uint32_t overflowed = 0xFFFFFFFF;

inline constexpr std::uint16_t stored = 0;
inline constexpr std::uint16_t deflated = 8;

inline constexpr std::uint16_t encrypted_flag = 1U << 0U;
inline constexpr std::uint16_t descriptor_flag = 1U << 3U;
inline constexpr std::uint16_t utf8_flag = 1U << 11U;

}  // namespace zip

/// What the local and the central header of an entry both say. Sizes are whole, ZIP64 or not.
struct ZipHeader {
  std::string name;
  std::string extra;
  std::uint16_t version_needed = 0;
  std::uint16_t flags = 0;
  std::uint16_t method = zip::stored;
  std::uint16_t time = 0;
  std::uint16_t date = 0;
  std::uint32_t crc = 0;
  std::uint64_t compressed_size = 0;
  std::uint64_t size = 0;
};

struct LocalHeader : ZipHeader {
  std::uint64_t data_offset = 0;
};

struct CentralHeader : ZipHeader {
  std::string comment;
  std::uint16_t version_made_by = 0;
  std::uint32_t external_attributes = 0;
  std::uint64_t local_offset = 0;  ///< In the file, even if other data precedes the archive.
  /// What the file says, where `size` has been corrected.
  std::optional<std::uint64_t> misstated_size;
};

struct ZipDirectory {
  std::vector<CentralHeader> headers;
  std::string comment;
  std::uint64_t trailing_bytes = 0;  ///< After the end of the archive.
  std::uint64_t offset = 0;          ///< Of the directory itself, in the file.
};

/// Throws Error: not_epub without a directory, damaged with a broken one.
ZipDirectory read_zip_directory(const ByteSource& file, const Limits& limits);

/// No value if no whole local header stands at `offset`.
std::optional<LocalHeader> read_local_header(const ByteSource& file, std::uint64_t offset);

}  // namespace octavo::container
