#include "container/zip_format.hpp"

#include <algorithm>
#include <utility>

#include "base/byte_order.hpp"
#include "base/fail.hpp"

namespace octavo::container {
namespace {

constexpr std::size_t end_record_size = 22;
constexpr std::size_t end64_record_size = 56;
constexpr std::size_t locator64_size = 20;
constexpr std::size_t longest_comment = 0xFFFF;

[[noreturn]] void fail_directory() { fail(ErrorCode::damaged, "the ZIP directory is damaged"); }

/// Reads the little-endian fields of a record, one after the other.
class FieldReader {
 public:
  explicit FieldReader(std::string_view bytes) : rest_(bytes) {}

  [[nodiscard]] std::size_t left() const { return rest_.size(); }

  std::string_view bytes(std::size_t count) {
    if (count > rest_.size()) fail_directory();
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  std::uint16_t u16() { return static_cast<std::uint16_t>(number(2)); }
  std::uint32_t u32() { return static_cast<std::uint32_t>(number(4)); }
  std::uint64_t u64() { return number(8); }

 private:
  std::uint64_t number(std::size_t size) { return little_endian(bytes(size), 0, size); }

  std::string_view rest_;
};

void read_shared_fields(FieldReader& fields, ZipHeader& header) {
  header.version_needed = fields.u16();
  header.flags = fields.u16();
  header.method = fields.u16();
  header.time = fields.u16();
  header.date = fields.u16();
  header.crc = fields.u32();
  header.compressed_size = fields.u32();
  header.size = fields.u32();
}

// APPNOTE §4.5.3: the ZIP64 field holds, in order, only the numbers that overflowed.
void widen(std::string_view extra, std::initializer_list<std::uint64_t*> numbers) {
  for (FieldReader fields(extra); fields.left() >= 4;) {
    const std::uint16_t id = fields.u16();
    const std::size_t size = fields.u16();
    FieldReader field(fields.bytes(std::min(size, fields.left())));
    if (id != zip::zip64_field_id) continue;
    for (std::uint64_t* number : numbers) {
      if (*number == zip::overflowed && field.left() >= 8) *number = field.u64();
    }
  }
}

CentralHeader read_central_header(FieldReader& fields) {
  if (fields.bytes(4) != zip::central_signature) fail_directory();
  CentralHeader header;
  header.version_made_by = fields.u16();
  read_shared_fields(fields, header);
  const std::size_t name_size = fields.u16();
  const std::size_t extra_size = fields.u16();
  const std::size_t comment_size = fields.u16();
  fields.bytes(4);  // disk number and internal attributes
  header.external_attributes = fields.u32();
  header.local_offset = fields.u32();
  header.name = fields.bytes(name_size);
  header.extra = fields.bytes(extra_size);
  header.comment = fields.bytes(comment_size);
  widen(header.extra, {&header.size, &header.compressed_size, &header.local_offset});
  return header;
}

/// Stored data is as long as the room that it takes, whatever size is stated for it.
void correct_stored_size(CentralHeader& header, const ByteSource& file) {
  const bool plain = header.method == zip::stored && (header.flags & zip::encrypted_flag) == 0;
  if (plain && header.size != header.compressed_size && header.compressed_size <= file.size()) {
    header.misstated_size = std::exchange(header.size, header.compressed_size);
  }
}

struct EndRecord {
  std::uint64_t position = 0;  // where the directory ends
  std::uint64_t directory_size = 0;
  std::uint64_t directory_offset = 0;
  std::string comment;
  std::uint64_t trailing_bytes = 0;
};

void read_end64(const ByteSource& file, EndRecord& end) {
  if (end.position < locator64_size + end64_record_size) return;
  const std::string locator = file.read(end.position - locator64_size, locator64_size);
  if (!locator.starts_with(zip::locator64_signature)) return;
  const std::uint64_t position = FieldReader(std::string_view(locator).substr(8)).u64();
  const std::string record = file.read(position, end64_record_size);
  if (!record.starts_with(zip::end64_signature)) fail_directory();
  FieldReader fields(std::string_view(record).substr(40));
  end.position = position;
  end.directory_size = fields.u64();
  end.directory_offset = fields.u64();
}

/// The end record that `tail` starts with, unless its signature is there by chance.
std::optional<EndRecord> read_end(const ByteSource& file, std::string_view tail) {
  FieldReader fields(tail.substr(12));
  EndRecord end{.position = file.size() - tail.size()};
  end.directory_size = fields.u32();
  end.directory_offset = fields.u32();
  const std::size_t comment_size = fields.u16();
  if (comment_size > fields.left()) return std::nullopt;
  end.comment = fields.bytes(comment_size);
  end.trailing_bytes = fields.left();
  read_end64(file, end);
  const bool fits = end.directory_size <= end.position &&
                    end.directory_offset <= end.position - end.directory_size;
  return fits ? std::optional(end) : std::nullopt;
}

EndRecord find_end(const ByteSource& file) {
  // Nearly every archive ends with the record, so the first try reads no more than that.
  for (const std::size_t window : {end_record_size, end_record_size + longest_comment}) {
    const std::uint64_t size = std::min<std::uint64_t>(window, file.size());
    const std::string bytes = file.read(file.size() - size, size);
    for (std::size_t length = end_record_size; length <= size; ++length) {
      const std::string_view tail = std::string_view(bytes).substr(size - length);
      if (!tail.starts_with(zip::end_signature)) continue;
      if (auto end = read_end(file, tail)) return *end;
    }
  }
  fail(ErrorCode::not_epub, "it is not a ZIP file, or its end is cut off");
}

}  // namespace

ZipDirectory read_zip_directory(const ByteSource& file, const Limits& limits) {
  const EndRecord end = find_end(file);
  const std::uint64_t start = end.position - end.directory_size;
  if (end.directory_size > limits.parsed_size) {
    refuse("the ZIP directory", "parsed-size", limits.parsed_size);
  }
  const std::string bytes = file.read(start, end.directory_size);

  ZipDirectory directory{
      .comment = end.comment, .trailing_bytes = end.trailing_bytes, .offset = start};
  for (FieldReader fields(bytes); fields.left() > 0;) {
    if (directory.headers.size() == limits.entries) {
      refuse("the number of ZIP entries", "entries", limits.entries);
    }
    directory.headers.push_back(read_central_header(fields));
    directory.headers.back().local_offset += start - end.directory_offset;
    correct_stored_size(directory.headers.back(), file);
  }
  return directory;
}

std::optional<LocalHeader> read_local_header(const ByteSource& file, std::uint64_t offset) {
  if (offset > file.size() || file.size() - offset < zip::local_header_size) return std::nullopt;
  constexpr std::uint64_t usual_size = 256;  // so that one read nearly always has it all
  std::string bytes = file.read(offset, std::min(usual_size, file.size() - offset));
  if (!bytes.starts_with(zip::local_signature)) return std::nullopt;

  LocalHeader header;
  FieldReader fields(std::string_view(bytes).substr(4));
  read_shared_fields(fields, header);
  const std::size_t name_size = fields.u16();
  const std::size_t extra_size = fields.u16();
  const std::size_t size = zip::local_header_size + name_size + extra_size;
  header.data_offset = offset + size;
  if (header.data_offset > file.size()) return std::nullopt;
  if (size > bytes.size()) bytes = file.read(offset, size);
  header.name = bytes.substr(zip::local_header_size, name_size);
  header.extra = bytes.substr(zip::local_header_size + name_size, extra_size);
  widen(header.extra, {&header.size, &header.compressed_size});
  return header;
}

}  // namespace octavo::container
