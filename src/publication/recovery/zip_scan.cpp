#include "publication/recovery/zip_scan.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

#include "base/byte_order.hpp"
#include "base/fail.hpp"

namespace octavo::recovery {
namespace {

namespace zip = container::zip;

/// What follows the data of an entry that was written as a stream (APPNOTE §4.3.9).
struct DataDescriptor {
  std::uint32_t crc = 0;
  std::uint64_t compressed_size = 0;
  std::uint64_t size = 0;
};

/// Where the signatures of a ZIP file stand, be it by chance.
class Landmarks {
 public:
  Landmarks(const container::ByteSource& file, const Limits& limits)
      : file_(file), limits_(limits) {
    constexpr std::uint64_t block_size = 1U << 20U;
    for (std::uint64_t start = 0; start < file.size(); start += block_size) {
      const std::string block = file.read(start, std::min(block_size + 3, file.size() - start));
      for (auto at = block.find("PK"); at < block_size; at = block.find("PK", at + 2)) {
        take(std::string_view(block).substr(at, 4), start + at);
      }
    }
    add_descriptor_before(file.size());
  }

  [[nodiscard]] const std::vector<std::uint64_t>& local_headers() const { return local_headers_; }

  [[nodiscard]] const DataDescriptor* descriptor_of_data_at(std::uint64_t offset) const {
    return lookup(descriptors_, offset);
  }

 private:
  void take(std::string_view signature, std::uint64_t offset) {
    if (signature == zip::local_signature) local_headers_.push_back(offset);
    if (signature == zip::local_signature || signature == zip::central_signature)
      add_descriptor_before(offset);
    if (signature == zip::descriptor_signature) add_descriptor(offset, signature.size());
    constexpr std::uint64_t most_an_entry = 4;
    if (std::max(local_headers_.size(), descriptors_.size() / most_an_entry) > limits_.entries) {
      refuse("the number of ZIP entries", "entries", limits_.entries);
    }
  }

  /// A descriptor need not have a signature.
  void add_descriptor_before(std::uint64_t end) {
    constexpr std::uint64_t bare_size = 12;
    if (end >= bare_size) add_descriptor(end - bare_size, 0);
  }

  // It says how long its data is, and so where that starts.
  void add_descriptor(std::uint64_t offset, std::size_t signature_size) {
    const std::uint64_t start = offset + signature_size;
    const std::string bytes = file_.read(start, std::min<std::uint64_t>(22, file_.size() - start));
    const std::string_view fields = bytes;
    if (fields.size() < 12) return;
    const bool zip64 = fields.size() >= 20 && fields.substr(12, 2) != "PK" &&
                       (fields.size() == 20 || fields.substr(20) == "PK");
    const std::size_t width = zip64 ? 8 : 4;
    const DataDescriptor descriptor{static_cast<std::uint32_t>(little_endian(fields, 0, 4)),
                                    little_endian(fields, 4, width),
                                    little_endian(fields, 4 + width, width)};
    if (descriptor.compressed_size <= offset) {
      descriptors_.emplace(offset - descriptor.compressed_size, descriptor);
    }
  }

  const container::ByteSource& file_;
  const Limits& limits_;
  std::vector<std::uint64_t> local_headers_;
  std::unordered_map<std::uint64_t, DataDescriptor> descriptors_;
};

/// Fills in what the header of a streamed entry leaves open. False if the entry is not all there.
bool complete(container::LocalHeader& header, const Landmarks& landmarks, std::uint64_t file_size) {
  if ((header.flags & zip::descriptor_flag) != 0) {
    const DataDescriptor* descriptor = landmarks.descriptor_of_data_at(header.data_offset);
    if (descriptor == nullptr) return false;
    header.crc = descriptor->crc;
    header.compressed_size = descriptor->compressed_size;
    header.size = descriptor->size;
  }
  return header.compressed_size <= file_size - header.data_offset;
}

}  // namespace

container::ZipDirectory rebuild_zip_directory(const container::ByteSource& file,
                                              const Limits& limits, Log& log) {
  const Landmarks landmarks(file, limits);
  container::ZipDirectory directory;
  std::uint64_t covered = 0;  // a signature before this is a part of some entry's data
  for (const std::uint64_t offset : landmarks.local_headers()) {
    auto header = offset < covered ? std::nullopt : container::read_local_header(file, offset);
    if (!header) continue;
    covered = header->data_offset;
    if (header->name.empty() || header->name.find('\0') != std::string::npos) continue;
    if (!complete(*header, landmarks, file.size())) {
      log.add(RecoveryKind::archive, header->name, "it is cut off, and is left out");
      continue;
    }
    covered += header->compressed_size;
    directory.headers.push_back({std::move(static_cast<container::ZipHeader&>(*header))});
    directory.headers.back().local_offset = offset;
  }
  return directory;
}

}  // namespace octavo::recovery
