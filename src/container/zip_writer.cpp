#include "container/zip_writer.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "base/fail.hpp"
#include "container/blocks.hpp"
#include "container/deflate.hpp"
#include "container/inflate.hpp"
#include "container/zip_archive.hpp"
#include "container/zip_records.hpp"
#include "platform/parallel.hpp"

namespace octavo::container {
namespace {

// Entries up to the first size are compressed in memory, in parallel, in batches of the second.
constexpr std::uint64_t largest_held_entry = std::uint64_t{16} << 20;
constexpr std::uint64_t batch_bytes = std::uint64_t{64} << 20;

constexpr std::uint16_t made_on_unix = 3U << 8U | 45U;
constexpr std::uint32_t plain_file_attributes = 0100644U << 16U;
constexpr std::uint32_t folder_attributes = 040755U << 16U | 0x10U;

// Images, audio and video gain next to nothing, and are quicker to read and to seek in if stored.
bool deflate_pays(std::uint64_t size, std::uint64_t deflated_size) {
  return deflated_size + size / 64 < size;
}

/// The archive from which the item can be copied still compressed, or null.
const ZipArchive* archive_to_copy(const ZipItem& item) {
  const auto* archive = dynamic_cast<const ZipArchive*>(item.source);
  if (archive == nullptr || item.recompress || item.store) return nullptr;
  const CentralHeader& header = archive->central_header(*item.entry);
  const bool plain = (header.flags & zip::encrypted_flag) == 0 &&
                     (header.method == zip::stored || header.method == zip::deflated);
  return plain ? archive : nullptr;
}

/// Passes a stream on, and keeps the CRC of what has passed.
class SummingStream final : public Stream {
 public:
  explicit SummingStream(std::unique_ptr<Stream> stream) : stream_(std::move(stream)) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t size = stream_->read(buffer);
    crc_ = crc_of({buffer.data(), size}, crc_);
    return size;
  }

  [[nodiscard]] std::uint32_t crc() const { return crc_; }

 private:
  std::unique_ptr<Stream> stream_;
  std::uint32_t crc_ = 0;
};

class ZipWriter {
 public:
  ZipWriter(std::span<const ZipItem> items, ByteSink& file, const ZipOptions& options)
      : items_(items), file_(file), options_(options), written_(items.size()) {}

  void write() {
    for (std::size_t begin = 0; begin < items_.size();) {
      const std::size_t end = end_of_batch(begin);
      std::vector<std::optional<std::string>> data(end - begin);
      platform::parallel_for(data.size(), options_.jobs,
                             [&](std::size_t i) { data[i] = prepare(begin + i); });
      for (std::size_t i = 0; i < data.size(); ++i) write_entry(begin + i, data[i]);
      begin = end;
    }
    std::string directory;
    for (const Written& entry : written_) directory += central_record(entry.header);
    directory += end_records(written_.size(), file_.size(), directory.size(), options_.comment);
    file_.append(directory);
  }

  // A copied entry is compared as it is stored: damage that it came with is not ours.
  void verify() const {
    constexpr auto any = std::numeric_limits<std::uint64_t>::max();
    const auto archive =
        open_zip(file_.read_back(), {.entries = any, .parsed_size = any, .book_size = any});
    platform::parallel_for(written_.size(), options_.jobs, [&](std::size_t i) {
      if (archive->entries().size() != written_.size() || !reads_back(*archive, i)) {
        fail(ErrorCode::io, "{} does not read back as it was written", items_[i].path);
      }
    });
  }

 private:
  struct Written {
    CentralHeader header;
    std::optional<std::uint32_t> crc_as_copied;
  };

  [[nodiscard]] std::size_t end_of_batch(std::size_t next) const {
    for (std::uint64_t bytes = 0; next < items_.size() && bytes < batch_bytes; ++next) {
      bytes += items_[next].entry->size;
    }
    return next;
  }

  /// Fills in the header, and returns the data if it is small enough to hold.
  std::optional<std::string> prepare(std::size_t index) {
    const ZipItem& item = items_[index];
    CentralHeader& header = written_[index].header;
    const ZipArchive* archive = archive_to_copy(item);
    if (archive != nullptr) {
      header = archive->central_header(*item.entry);
    } else {
      header.size = item.entry->size;
      header.version_made_by = made_on_unix;
      header.external_attributes =
          item.entry->is_folder() ? folder_attributes : plain_file_attributes;
      set_zip_time(header, options_.time);
    }
    header.name = item.path;
    if (archive != nullptr || header.size > largest_held_entry) return std::nullopt;

    std::string data = header.size == 0 ? "" : item.source->open(*item.entry)->take(header.size);
    header.crc = crc_of(data);
    if (std::string deflated = deflate_whole(data);
        !item.store && deflate_pays(data.size(), deflated.size())) {
      header.method = zip::deflated;
      data = std::move(deflated);
    }
    header.compressed_size = data.size();
    return data;
  }

  void write_entry(std::size_t index, const std::optional<std::string>& data) {
    const ZipItem& item = items_[index];
    CentralHeader& header = written_[index].header;
    header.local_offset = file_.size();
    file_.append(local_record(header));
    if (data) {
      file_.append(*data);
    } else if (const ZipArchive* archive = archive_to_copy(item)) {
      SummingStream raw(archive->open_raw(*item.entry));
      file_.append(raw);
      written_[index].crc_as_copied = raw.crc();
    } else {
      stream_entry(item, header);
      file_.write_at(header.local_offset, local_record(header));
    }
  }

  void stream_entry(const ZipItem& item, CentralHeader& header) {
    const std::uint64_t start = file_.size();
    const auto write_as = [&](std::uint16_t method) {
      file_.truncate(start);
      SummingStream stream(item.source->open(*item.entry));
      if (method == zip::stored) {
        file_.append(stream);
      } else {
        deflate_stream(stream, [&](std::string_view block) { file_.append(block); });
      }
      header.method = method;
      header.crc = stream.crc();
      header.compressed_size = file_.size() - start;
    };
    const std::string sample = item.source->open(*item.entry)->take(largest_held_entry / 16);
    const bool promising = !item.store && deflate_pays(sample.size(), deflate_whole(sample).size());
    if (promising) write_as(zip::deflated);
    if (!promising || header.compressed_size >= header.size) write_as(zip::stored);
  }

  [[nodiscard]] bool reads_back(const ZipArchive& archive, std::size_t index) const {
    const Entry& entry = archive.entries()[index];
    const auto& [header, crc_as_copied] = written_[index];
    SummingStream stream(crc_as_copied ? archive.open_raw(entry) : archive.open(entry));
    for_each_block(stream, [](std::string_view /*block*/) {});
    return archive.central_header(entry).name == header.name &&
           stream.crc() == crc_as_copied.value_or(header.crc);
  }

  std::span<const ZipItem> items_;
  ByteSink& file_;
  const ZipOptions& options_;
  std::vector<Written> written_;
};

}  // namespace

void write_zip(std::span<const ZipItem> items, ByteSink& file, const ZipOptions& options) {
  ZipWriter writer(items, file, options);
  writer.write();
  writer.verify();
}

}  // namespace octavo::container
