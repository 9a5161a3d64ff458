#include "container/zip_archive.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "container/entry_name.hpp"
#include "container/inflate.hpp"
#include "container/true_sizes.hpp"

namespace octavo::container {
namespace {

StringSet names_in(const ZipDirectory& directory) {
  StringSet names;
  for (const CentralHeader& header : directory.headers) names.insert(header.name);
  return names;
}

/// A name that would resolve to that of another entry stays as it is, and so hides nothing.
std::vector<Entry> entries_of(const ZipDirectory& directory) {
  std::vector<Entry> entries;
  entries.reserve(directory.headers.size());
  StringSet taken;
  for (const CentralHeader& header : directory.headers) {
    std::string path = resolve_entry_name(header.name).path;
    if (path != header.name && !header.name.ends_with('/')) {
      if (taken.empty()) taken = names_in(directory);
      if (!taken.insert(path).second) path = header.name;
    }
    entries.push_back({std::move(path), header.size, header.crc});
  }
  return entries;
}

// Entries that share their data are how a small file is made to inflate without end.
void refuse_overlaps(const ZipDirectory& directory) {
  std::vector<const CentralHeader*> headers;
  headers.reserve(directory.headers.size());
  for (const CentralHeader& header : directory.headers) headers.push_back(&header);
  std::ranges::stable_sort(headers, {}, &CentralHeader::local_offset);
  const auto overlap = std::ranges::adjacent_find(headers, [](const auto* first, const auto* next) {
    return next->local_offset - first->local_offset <= first->compressed_size;
  });
  if (overlap != headers.end()) {
    fail(ErrorCode::damaged, "the ZIP entries {} and {} overlap", overlap[0]->name,
         overlap[1]->name);
  }
}

}  // namespace

ZipArchive::ZipArchive(SharedBytes file, ZipDirectory directory, const Limits& limits)
    : Container(entries_of(directory), limits, file->size()),
      file_(std::move(file)),
      directory_(std::move(directory)) {
  refuse_overlaps(directory_);
}

const CentralHeader& ZipArchive::central_header(const Entry& entry) const {
  return directory_.headers[index_of(entry)];
}

const CentralHeader* ZipArchive::first_with_odd_name() const {
  const auto found =
      std::ranges::mismatch(directory_.headers, entries(), {}, &CentralHeader::name, &Entry::path)
          .in1;
  return found == directory_.headers.end() ? nullptr : &*found;
}

LocalHeader ZipArchive::local_header(const Entry& entry) const {
  auto header = read_local_header(*file_, central_header(entry).local_offset);
  if (!header) fail(ErrorCode::damaged, "{} is not where the ZIP directory says", entry.path);
  return std::move(*header);
}

void ZipArchive::require_readable(const Entry& entry) const {
  const CentralHeader& header = central_header(entry);
  if ((header.flags & zip::encrypted_flag) != 0) {
    fail(ErrorCode::damaged, "{} is locked with a ZIP password", header.name);
  }
  if (header.method != zip::stored && header.method != zip::deflated) {
    fail(ErrorCode::damaged, "{} is compressed with method {}, not Deflate", header.name,
         header.method);
  }
  if (header.compressed_size > file_->size() ||
      (header.method == zip::stored && header.size != header.compressed_size)) {
    fail(ErrorCode::damaged, "{} is damaged: its stated sizes are impossible", header.name);
  }
}

const ZipArchive* ZipArchive::corrected() const {
  const std::scoped_lock lock(correction_mutex_);
  if (correction_failure_) std::rethrow_exception(correction_failure_);
  if (corrected_) return corrected_->get();
  try {
    std::optional<ZipDirectory> directory = directory_with_true_sizes(*this);
    corrected_ =
        directory ? std::make_unique<ZipArchive>(file_, std::move(*directory), limits()) : nullptr;
  } catch (const Error&) {
    correction_failure_ = std::current_exception();  // so that a bomb is inflated only once
    throw;
  }
  return corrected_->get();
}

const ZipArchive* ZipArchive::corrected_so_far() const {
  const std::scoped_lock lock(correction_mutex_);
  return corrected_ ? corrected_->get() : nullptr;
}

const Entry& ZipArchive::corrected_entry(const Entry& entry) const {
  return corrected()->entries()[index_of(entry)];
}

std::unique_ptr<Stream> ZipArchive::open_raw(const Entry& entry) const {
  return stream_of(file_, local_header(entry).data_offset, central_header(entry).compressed_size);
}

std::unique_ptr<Stream> ZipArchive::open(const Entry& entry) const {
  const CentralHeader& header = central_header(entry);
  require_readable(entry);
  if (header.method == zip::stored || header.compressed_size + header.size == 0) {
    return open_raw(entry);
  }
  return inflate_stream(open_raw(entry), entry.size, entry.path);
}

std::string ZipArchive::read_whole(const Entry& entry) const {
  const CentralHeader& header = central_header(entry);
  require_readable(entry);
  std::string raw = open_raw(entry)->take(header.compressed_size);
  if (header.method == zip::stored || header.compressed_size + header.size == 0) return raw;
  auto bytes = inflate_whole(raw, entry.size);
  if (bytes) return std::move(*bytes);
  if (corrected() == nullptr || corrected_entry(entry).size == entry.size) {
    fail(ErrorCode::damaged, "{} is damaged: it does not inflate to its stated size", entry.path);
  }
  return corrected()->read(corrected_entry(entry));
}

std::unique_ptr<ZipArchive> open_zip(const SharedBytes& file, const Limits& limits) {
  return std::make_unique<ZipArchive>(file, read_zip_directory(*file, limits), limits);
}

}  // namespace octavo::container
