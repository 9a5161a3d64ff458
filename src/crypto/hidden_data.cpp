#include "crypto/hidden_data.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include <fmt/core.h>

#include "container/inflate.hpp"

namespace octavo::crypto {
namespace {

using container::CentralHeader;
using container::Entry;
using container::LocalHeader;
namespace zip = container::zip;

bool has_descriptor(const LocalHeader& header) {
  return (header.flags & zip::descriptor_flag) != 0;
}

/// Whether a reader of the stream takes the same bytes for the same file.
bool streams_alike(const container::ZipArchive& archive, const Entry& entry,
                   const LocalHeader& local) {
  const CentralHeader& central = archive.central_header(entry);
  if (local.name != central.name || local.method != central.method) return false;
  if (entry.is_folder() && entry.size > 0) return false;  // nothing signs that data
  if (!has_descriptor(local) && local.compressed_size != central.compressed_size) return false;
  if (central.method != zip::deflated || central.compressed_size == 0) return true;
  // It looks for the next entry where the compressed data ends, whatever size is stated.
  const auto found = container::inflate_to_end(*archive.open_raw(entry), entry.size);
  return found.whole && found.compressed_size == central.compressed_size;
}

/// APPNOTE §4.3.9: with or without a signature, and with sizes of four or eight bytes.
bool is_descriptor_size(std::uint64_t size) {
  return size == 12 || size == 16 || size == 20 || size == 24;
}

}  // namespace

std::string hidden_data_in(const container::ZipArchive& archive) {
  const auto start_of = [&](const Entry* entry) {
    return archive.central_header(*entry).local_offset;
  };
  std::vector<const Entry*> entries;
  for (const Entry& entry : archive.entries()) entries.push_back(&entry);
  std::ranges::sort(entries, {}, start_of);
  if (!entries.empty() && start_of(entries.front()) != 0) {
    return fmt::format("{} bytes of other data stand before the book", start_of(entries.front()));
  }
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const Entry& entry = *entries[i];
    const auto local = container::read_local_header(archive.file(), start_of(&entry));
    if (!local || !streams_alike(archive, entry, *local)) {
      return fmt::format("the ZIP entry {} is not what the directory says", entry.path);
    }
    const std::uint64_t end = local->data_offset + archive.central_header(entry).compressed_size;
    const std::uint64_t next =
        i + 1 < entries.size() ? start_of(entries[i + 1]) : archive.directory().offset;
    if (next != end && !(has_descriptor(*local) && is_descriptor_size(next - end))) {
      return fmt::format("other data follows the ZIP entry {}", entry.path);
    }
  }
  return {};
}

}  // namespace octavo::crypto
