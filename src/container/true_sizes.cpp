#include "container/true_sizes.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/fail.hpp"
#include "container/blocks.hpp"
#include "container/inflate.hpp"
#include "platform/parallel.hpp"

namespace octavo::container {
namespace {

bool is_small(const CentralHeader& header) {
  constexpr std::uint64_t largest_small_entry = 2U << 20U;
  return std::max(header.size, header.compressed_size) <= largest_small_entry;
}

/// No value unless it has the size that it states.
std::optional<std::string> inflate_as_stated(const ZipArchive& archive, const Entry& entry) {
  const std::uint64_t compressed_size = archive.central_header(entry).compressed_size;
  return inflate_whole(archive.open_raw(entry)->take(compressed_size), entry.size);
}

Inflation measure_readable(const ZipArchive& archive, const Entry& entry, std::uint64_t most) {
  const CentralHeader& header = archive.central_header(entry);
  if (header.method == zip::stored || header.compressed_size == 0) {
    Inflation stored{.size = entry.size, .whole = true};
    for_each_block(*archive.open(entry),
                   [&](std::string_view block) { stored.crc = crc_of(block, stored.crc); });
    return stored;
  }
  if (const auto bytes = is_small(header) ? inflate_as_stated(archive, entry) : std::nullopt) {
    return {.size = bytes->size(), .crc = crc_of(*bytes), .whole = true};
  }
  return inflate_to_end(*archive.open_raw(entry), most);
}

/// What the data of an entry turns out to be, whatever its headers say.
Inflation measure(const ZipArchive& archive, const Entry& entry, std::uint64_t most) {
  try {
    archive.require_readable(entry);
    return measure_readable(archive, entry, most);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::damaged) throw;
    return {};
  }
}

bool is_sound(const ZipArchive& archive, const Entry& entry) {
  if (entry.is_folder()) return true;
  const Inflation found = measure(archive, entry, entry.size);
  return found.whole && found.size == entry.size && found.crc == entry.crc;
}

/// Null if there is none.
const Entry* first_unsound(const ZipArchive& archive) {
  const std::span<const Entry> entries = archive.entries();
  std::vector<const Entry*> unsound(entries.size());
  platform::parallel_for(entries.size(), 0, [&](std::size_t i) {
    if (!is_sound(archive, entries[i])) unsound[i] = &entries[i];
  });
  std::erase(unsound, nullptr);
  return unsound.empty() ? nullptr : unsound.front();
}

}  // namespace

std::optional<ZipDirectory> directory_with_true_sizes(const ZipArchive& archive) {
  std::optional<ZipDirectory> directory;
  const std::uint64_t limit = archive.limits().parsed_size;
  std::uint64_t room = limit;
  for (std::size_t i = 0; i < archive.entries().size(); ++i) {
    const Entry& entry = archive.entries()[i];
    if (entry.is_folder() || archive.central_header(entry).method != zip::deflated) continue;
    const Inflation found =
        measure(archive, entry, entry.size + std::min(room, UINT64_MAX - entry.size));
    const std::uint64_t surplus = found.size - std::min(found.size, entry.size);
    if (surplus > room)
      refuse("what the entries hold beyond their stated sizes", "parsed-size", limit);
    room -= surplus;
    if (!found.whole || found.size == entry.size) continue;
    if (!directory) directory = archive.directory();
    directory->headers[i].misstated_size = std::exchange(directory->headers[i].size, found.size);
  }
  return directory;
}

std::shared_ptr<const Container> with_true_sizes(std::shared_ptr<const Container> container) {
  const auto* archive = dynamic_cast<const ZipArchive*>(container.get());
  if (archive == nullptr || archive->corrected() == nullptr) return container;
  return {container, archive->corrected()};
}

std::shared_ptr<const Container> verified(std::shared_ptr<const Container> container) {
  const auto* archive = dynamic_cast<const ZipArchive*>(container.get());
  if (archive == nullptr || first_unsound(*archive) == nullptr) return container;
  container = with_true_sizes(std::move(container));
  const Entry* entry = first_unsound(dynamic_cast<const ZipArchive&>(*container));
  if (entry == nullptr) return container;
  container->open(*entry)->skip(entry->size);  // throws with the cause, if it is not the CRC
  fail(ErrorCode::damaged,
       "{} is damaged: it does not have its stated CRC, and an edit would hide that. Get a good "
       "copy; or to keep it as it is, unpack the book and pack it again",
       entry->path);
}

HeldEntry with_true_size(const Container& container, const Entry& entry) {
  const auto* archive = dynamic_cast<const ZipArchive*>(&container);
  if (archive == nullptr) return {container, entry};
  const CentralHeader& header = archive->central_header(entry);
  const bool believed = header.method != zip::deflated || header.compressed_size == 0 ||
                        !is_small(header) || inflate_as_stated(*archive, entry);
  if (believed || archive->corrected() == nullptr) return {container, entry};
  return {*archive->corrected(), archive->corrected_entry(entry)};
}

}  // namespace octavo::container
