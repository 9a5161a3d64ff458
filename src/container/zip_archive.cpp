#include "container/zip_archive.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "container/inflate.hpp"

namespace octavo::container {
namespace {

/// Archivers that are given "." write names such as ./EPUB/c1.xhtml.
std::string without_dot_segments(const std::string& name) {
  if (!name.starts_with("./") && !contains(name, "/./")) return name;
  std::vector<std::string_view> segments = split(name, '/');
  std::erase(segments, ".");
  return join(segments, "/");
}

std::vector<Entry> entries_of(const ZipDirectory& directory) {
  std::vector<Entry> entries;
  entries.reserve(directory.headers.size());
  for (const CentralHeader& header : directory.headers) {
    entries.push_back({without_dot_segments(header.name), header.size, header.crc});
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

void require_readable(const CentralHeader& header, const ByteSource& file) {
  if ((header.flags & zip::encrypted_flag) != 0) {
    fail(ErrorCode::damaged, "{} is locked with a ZIP password", header.name);
  }
  if (header.method != zip::stored && header.method != zip::deflated) {
    fail(ErrorCode::damaged, "{} is compressed with method {}, not Deflate", header.name,
         header.method);
  }
  if (header.compressed_size > file.size() ||
      (header.method == zip::stored && header.size != header.compressed_size)) {
    fail(ErrorCode::damaged, "{} is damaged: its stated sizes are impossible", header.name);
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

const CentralHeader* ZipArchive::first_with_dot_segment() const {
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

std::unique_ptr<Stream> ZipArchive::open_raw(const Entry& entry) const {
  return stream_of(file_, local_header(entry).data_offset, central_header(entry).compressed_size);
}

std::unique_ptr<Stream> ZipArchive::open(const Entry& entry) const {
  const CentralHeader& header = central_header(entry);
  require_readable(header, *file_);
  if (header.method == zip::stored || header.compressed_size + header.size == 0) {
    return open_raw(entry);
  }
  return inflate_stream(open_raw(entry), entry.size, entry.path);
}

std::string ZipArchive::read_whole(const Entry& entry) const {
  const CentralHeader& header = central_header(entry);
  require_readable(header, *file_);
  std::string raw = open_raw(entry)->take(header.compressed_size);
  if (header.method == zip::stored || header.compressed_size + header.size == 0) return raw;
  auto bytes = inflate_whole(raw, entry.size);
  if (!bytes) {
    fail(ErrorCode::damaged, "{} is damaged: it does not inflate to its stated size", entry.path);
  }
  return std::move(*bytes);
}

std::unique_ptr<ZipArchive> open_zip(const SharedBytes& file, const Limits& limits) {
  return std::make_unique<ZipArchive>(file, read_zip_directory(*file, limits), limits);
}

}  // namespace octavo::container
