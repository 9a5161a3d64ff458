#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

#include "container/zip_format.hpp"

// The structures of a ZIP file as bytes: the inverse of zip_format.hpp. The version needed, the
// flags and the extra field are worked out here, with ZIP64 only for numbers that need it.
namespace octavo::container {

/// In UTC, and within the years that ZIP can state.
void set_zip_time(ZipHeader& header, std::chrono::sys_seconds time);

/// Its length depends only on the name and on `size`, if `compressed_size` is no greater.
std::string local_record(const CentralHeader& header);
std::string central_record(const CentralHeader& header);
/// What follows a directory of `size` bytes at `offset`.
std::string end_records(std::uint64_t entries, std::uint64_t offset, std::uint64_t size,
                        std::string_view comment);

}  // namespace octavo::container
