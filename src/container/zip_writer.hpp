#pragma once

#include <chrono>
#include <span>
#include <string>
#include <string_view>

#include "container/byte_sink.hpp"
#include "container/container.hpp"

namespace octavo::container {

/// One entry of the ZIP file to be written, and where its bytes are.
struct ZipItem {
  std::string_view path;
  const Container* source = nullptr;
  const Entry* entry = nullptr;
  /// Otherwise an entry of a ZipArchive is copied as it is: still compressed, and with its time.
  bool recompress = false;
  bool store = false;  ///< Never deflate it.
};

struct ZipOptions {
  std::chrono::sys_seconds time{};  ///< Of the entries that are not copied.
  std::string comment;
  unsigned jobs = 0;
};

/// Writes the items in order, deflated where that pays, then reads the file back and verifies it.
/// The bytes depend on nothing but the items, the time and the comment. Throws Error.
void write_zip(std::span<const ZipItem> items, ByteSink& file, const ZipOptions& options);

}  // namespace octavo::container
