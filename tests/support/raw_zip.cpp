#include "support/raw_zip.hpp"

#include <zlib.h>

namespace octavo::test {
namespace {

std::string little_endian(std::uint64_t number, int size) {
  std::string bytes;
  for (int i = 0; i < size; ++i) bytes += static_cast<char>(number >> (8 * i));
  return bytes;
}

const Bytef* as_zlib(const std::string& bytes) {
  return reinterpret_cast<const Bytef*>(bytes.data());
}

/// zlib's format is raw Deflate between a header of two bytes and a checksum of four.
std::string raw_deflate(const std::string& bytes) {
  uLongf size = compressBound(bytes.size());
  std::string wrapped(size, '\0');
  compress2(reinterpret_cast<Bytef*>(wrapped.data()), &size, as_zlib(bytes), bytes.size(), 1);
  return wrapped.substr(2, size - 6);
}

}  // namespace

std::vector<RawEntry> raw_entries(const TestBook& book) {
  std::vector<RawEntry> entries;
  for (const auto& [name, bytes] : book.files()) {
    entries.push_back({name, bytes, static_cast<std::uint16_t>(name == "mimetype" ? 0 : 8)});
  }
  return entries;
}

std::string raw_zip(const std::vector<RawEntry>& entries) {
  const auto le = little_endian;
  std::string file;
  std::string directory;
  for (const RawEntry& entry : entries) {
    std::string data = entry.method == 8 ? raw_deflate(entry.bytes) : entry.bytes;
    if (entry.cut_short) data.resize(data.size() / 2);
    const auto crc = crc32_z(0, as_zlib(entry.bytes), entry.bytes.size());
    const std::string start =
        le(20, 2) + le(entry.flags, 2) + le(entry.method, 2) + le(0x58210000, 4);
    const std::string sizes = le(entry.claimed_crc.value_or(crc), 4) + le(data.size(), 4) +
                              le(entry.claimed_size.value_or(entry.bytes.size()), 4);
    const std::string local_name = entry.local_name.value_or(entry.name);
    const bool described = (entry.flags & 8U) != 0;

    directory.append("PK\1\2").append(le(20, 2)).append(start).append(sizes);
    directory.append(le(entry.name.size(), 2)).append(le(entry.extra.size(), 2)).append(10, '\0');
    directory.append(le(file.size(), 4)).append(entry.name).append(entry.extra);

    file.append("PK\3\4").append(start).append(described ? std::string(12, '\0') : sizes);
    file.append(le(local_name.size(), 2)).append(le(entry.extra.size(), 2));
    file.append(local_name).append(entry.extra).append(data);
    if (described) file.append("PK\7\x08").append(sizes);
  }
  return file + directory + "PK\5\6" + le(0, 4) + le(entries.size(), 2) + le(entries.size(), 2) +
         le(directory.size(), 4) + le(file.size(), 4) + le(0, 2);
}

}  // namespace octavo::test
