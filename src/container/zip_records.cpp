#include "container/zip_records.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo::container {
namespace {

constexpr std::uint64_t most_in_16_bits = 0xFFFF;
constexpr std::uint16_t zip64_version = 45;

/// Writes the little-endian fields of a record, one after the other. A number too great for its
/// field fills it with ones, which is how ZIP refers to the ZIP64 fields.
class FieldWriter {
 public:
  FieldWriter& bytes(std::string_view field) {
    record_ += field;
    return *this;
  }
  FieldWriter& u16(std::uint64_t value) { return number(std::min(value, most_in_16_bits), 2); }
  FieldWriter& u32(std::uint64_t value) {
    return number(std::min<std::uint64_t>(value, zip::overflowed), 4);
  }
  FieldWriter& u64(std::uint64_t value) { return number(value, 8); }

  [[nodiscard]] const std::string& record() const { return record_; }

 private:
  FieldWriter& number(std::uint64_t value, int size) {
    for (; size > 0; --size, value >>= 8U) record_ += static_cast<char>(value & 0xFFU);
    return *this;
  }

  std::string record_;
};

bool has_wide_sizes(const ZipHeader& header) {
  return std::max(header.size, header.compressed_size) >= zip::overflowed;
}

// APPNOTE §4.5.3: the two sizes go together.
std::string zip64_field(const CentralHeader& header, bool with_offset) {
  FieldWriter numbers;
  if (has_wide_sizes(header)) numbers.u64(header.size).u64(header.compressed_size);
  if (with_offset && header.local_offset >= zip::overflowed) numbers.u64(header.local_offset);
  if (numbers.record().empty()) return {};
  FieldWriter field;
  return field.u16(zip::zip64_field_id)
      .u16(numbers.record().size())
      .bytes(numbers.record())
      .record();
}

// EPUB 3.3 §4.3.2 allows these three.
std::uint16_t version_needed_for(const CentralHeader& header) {
  if (has_wide_sizes(header) || header.local_offset >= zip::overflowed) return zip64_version;
  return header.method == zip::deflated ? 20 : 10;
}

void write_shared_fields(FieldWriter& fields, const CentralHeader& header, std::string_view extra) {
  if (header.name.size() > most_in_16_bits) {
    fail(ErrorCode::invalid_argument, "the path {}… is too long for a ZIP file",
         clip(header.name, 60));
  }
  const bool flag_name = !std::ranges::all_of(header.name, is_ascii) && is_utf8(header.name);
  const bool wide = has_wide_sizes(header);
  fields.u16(version_needed_for(header)).u16(flag_name ? zip::utf8_flag : 0).u16(header.method);
  fields.u16(header.time).u16(header.date).u32(header.crc);
  fields.u32(wide ? zip::overflowed : header.compressed_size);
  fields.u32(wide ? zip::overflowed : header.size);
  fields.u16(header.name.size()).u16(extra.size());
}

}  // namespace

void set_zip_time(ZipHeader& header, std::chrono::sys_seconds time) {
  using namespace std::chrono;
  time = std::clamp<sys_seconds>(time, sys_days(1980y / 1 / 1), sys_days(2107y / 12 / 31));
  const year_month_day day(floor<days>(time));
  const hh_mm_ss clock(time - floor<days>(time));
  header.date = static_cast<std::uint16_t>(
      static_cast<unsigned>(static_cast<int>(day.year()) - 1980) << 9U |
      static_cast<unsigned>(day.month()) << 5U | static_cast<unsigned>(day.day()));
  header.time = static_cast<std::uint16_t>(
      clock.hours().count() << 11U | clock.minutes().count() << 5U | clock.seconds().count() / 2);
}

std::string local_record(const CentralHeader& header) {
  const std::string extra = zip64_field(header, false);
  FieldWriter fields;
  write_shared_fields(fields.bytes(zip::local_signature), header, extra);
  return fields.bytes(header.name).bytes(extra).record();
}

std::string central_record(const CentralHeader& header) {
  const std::string extra = zip64_field(header, true);
  FieldWriter fields;
  fields.bytes(zip::central_signature).u16(header.version_made_by);
  write_shared_fields(fields, header, extra);
  fields.u16(header.comment.size()).u16(0).u16(0);  // then disk number and internal attributes
  fields.u32(header.external_attributes).u32(header.local_offset);
  return fields.bytes(header.name).bytes(extra).bytes(header.comment).record();
}

std::string end_records(std::uint64_t entries, std::uint64_t offset, std::uint64_t size,
                        std::string_view comment) {
  FieldWriter fields;
  if (entries >= most_in_16_bits || offset >= zip::overflowed || size >= zip::overflowed) {
    constexpr std::uint64_t rest_of_record = 44;
    fields.bytes(zip::end64_signature).u64(rest_of_record).u16(zip64_version).u16(zip64_version);
    fields.u32(0).u32(0).u64(entries).u64(entries).u64(size).u64(offset);
    fields.bytes(zip::locator64_signature).u32(0).u64(offset + size).u32(1);
  }
  fields.bytes(zip::end_signature).u16(0).u16(0).u16(entries).u16(entries).u32(size).u32(offset);
  return fields.u16(comment.size()).bytes(comment).record();
}

}  // namespace octavo::container
