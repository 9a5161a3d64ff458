#include "container/container.hpp"

#include <utility>

#include "base/fail.hpp"
#include "base/utf8_scan.hpp"
#include "container/open_source.hpp"

namespace octavo::container {

Container::Container(std::vector<Entry> entries, const Limits& limits,
                     std::optional<std::uint64_t> packed_size)
    : entries_(std::move(entries)),
      limits_(limits),
      packed_size_(packed_size),
      was_read_(entries_.size()) {
  std::uint64_t room = limits.book_size;
  files_.reserve(entries_.size());
  for (const Entry& entry : entries_) {
    if (entry.size > room) refuse("the inflated size of the book", "book-size", limits.book_size);
    room -= entry.size;
    if (entry.is_folder()) continue;
    files_.emplace(entry.path, &entry);
    if (auto normal = nfc_if_different(entry.path)) files_by_nfc_.emplace(*normal, &entry);
  }
}

const Entry* Container::find(std::string_view path) const {
  if (const auto* exact = lookup(files_, path)) return *exact;
  const std::string normal = nfc_if_different(path).value_or(std::string(path));
  if (const auto* composed = lookup(files_, normal)) return *composed;
  const auto* decomposed = lookup(files_by_nfc_, normal);
  return decomposed == nullptr ? nullptr : *decomposed;
}

void Container::require_parsable(std::uint64_t size) const {
  if (size > limits_.parsed_size) {
    refuse("the size of the book's documents", "parsed-size", limits_.parsed_size);
  }
  require_modest_inflation(size);
}

void Container::require_modest_inflation(std::uint64_t size) const {
  constexpr std::uint64_t always_allowed = 16U << 20U;
  if (packed_size_ && size > always_allowed && (size - 1) / *packed_size_ >= limits_.inflation) {
    refuse("how far the book's documents inflate", "inflation", limits_.inflation);
  }
}

std::string Container::read(const Entry& entry) const {
  if (entry.size > limits_.document_size) {
    refuse(entry.path, "document-size", limits_.document_size);
  }
  if (!was_read_[index_of(entry)].exchange(true)) read_size_ += entry.size;
  require_modest_inflation(read_size_);
  return read_whole(entry);
}

std::string Container::read(std::string_view path) const {
  const Entry* entry = find(path);
  if (entry == nullptr) fail(ErrorCode::not_found, "the book has no file {}", path);
  return read(*entry);
}

std::string Container::read_whole(const Entry& entry) const {
  return open(entry)->take(entry.size);
}

std::unique_ptr<Container> open_container(const std::filesystem::path& path, const Limits& limits) {
  return open_source(path, limits);
}

}  // namespace octavo::container
