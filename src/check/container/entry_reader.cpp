#include "check/container/entry_reader.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "base/fail.hpp"
#include "check/catalogue/container.hpp"
#include "check/container/zip_file.hpp"
#include "container/inflate.hpp"
#include "platform/parallel.hpp"

namespace octavo::checker {
namespace {

/// Up to this size, holding an entry whole is a small price for the speed of libdeflate.
constexpr std::uint64_t largest_held_entry = 2U << 20U;

/// Passes a stream on, and sums up all that goes by.
class ChecksumStream final : public container::Stream {
 public:
  explicit ChecksumStream(std::unique_ptr<container::Stream> source) : source_(std::move(source)) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = source_->read(buffer);
    crc_ = container::crc_of({buffer.data(), count}, crc_);
    return count;
  }

  [[nodiscard]] std::uint32_t crc() const { return crc_; }

 private:
  std::unique_ptr<container::Stream> source_;
  std::uint32_t crc_ = 0;
};

}  // namespace

void report_damage(const Findings& findings, const RuleWith<key::reason>& rule,
                   const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    if (error.code() != ErrorCode::damaged && error.code() != ErrorCode::not_epub) throw;
    findings.add(rule, nowhere, error.what());
  }
}

EntryReader::EntryReader(const container::Container& container, Findings findings)
    : container_(container),
      archive_(dynamic_cast<const container::ZipArchive*>(&container)),
      findings_(std::move(findings)),
      visited_(container.entries().size()) {}

void EntryReader::reserve_parsed(const container::Entry& entry) {
  const Limits& limits = container_.limits();
  if (entry.size > limits.document_size) refuse(entry.path, "document-size", limits.document_size);
  parsed_size_ += entry.size;
  container_.require_parsable(parsed_size_);
}

void EntryReader::reserve_streamed(const container::Entry& entry) {
  streamed_size_ += entry.size;
  if (streamed_size_ > container_.limits().book_size) {
    refuse("the size of all renditions", "book-size", container_.limits().book_size);
  }
}

std::optional<std::string> EntryReader::read(const container::Entry& entry) {
  visited(entry) = true;
  std::optional<std::string> bytes;
  report_damage(findings_.in(entry.path), rule::unreadable_file, [&] {
    bytes = container_.read(entry);
    if (archive_ != nullptr) verify(entry, container::crc_of(*bytes));
  });
  return bytes;
}

void EntryReader::stream(const container::Entry& entry, const RuleWith<key::reason>& on_damage,
                         const std::function<void(container::Stream&)>& inspect) {
  visited(entry) = true;
  report_damage(findings_.in(entry.path), on_damage, [&] {
    if (archive_ == nullptr) return inspect(*container_.open(entry));
    const container::CentralHeader& header = archive_->central_header(entry);
    const std::uint64_t most = std::min(largest_held_entry, container_.limits().document_size);
    if (header.method == container::zip::deflated &&
        std::max(entry.size, header.compressed_size) <= most) {
      std::string bytes = archive_->read_whole(entry);
      verify(entry, container::crc_of(bytes));
      const std::size_t size = bytes.size();
      return inspect(*container::stream_of(container::hold_bytes(std::move(bytes)), 0, size));
    }
    try {
      ChecksumStream bytes(container_.open(entry));
      inspect(bytes);
      bytes.skip(UINT64_MAX);
      verify(entry, bytes.crc());
    } catch (const Error& error) {
      // If only the stated size is wrong, the check starts again with the corrected archive.
      if (error.code() != ErrorCode::damaged || archive_->corrected() == nullptr ||
          archive_->corrected_entry(entry).size == entry.size)
        throw;
    }
  });
}

void EntryReader::verify_the_rest(unsigned jobs) {
  if (archive_ == nullptr) return;
  std::vector<const container::Entry*> rest;
  std::uint64_t size = 0;
  for (const container::Entry& entry : container_.entries()) {
    if (entry.is_folder() || visited(entry)) continue;
    rest.push_back(&entry);
    size += entry.size;
  }
  platform::parallel_for(rest.size(), jobs_worth_starting(size, jobs), [&](std::size_t index) {
    stream(*rest[index], rule::zip_entry_damaged, [](container::Stream& /*unwanted*/) {});
  });
}

std::atomic<bool>& EntryReader::visited(const container::Entry& entry) {
  return visited_[static_cast<std::size_t>(&entry - container_.entries().data())];
}

void EntryReader::verify(const container::Entry& entry, std::uint32_t crc) const {
  check_local_header(*archive_, entry, findings_);
  if (crc != entry.crc) findings_.in(entry.path).add(rule::zip_crc_wrong, nowhere, crc, *entry.crc);
}

unsigned jobs_worth_starting(std::uint64_t size, unsigned jobs) {
  constexpr std::uint64_t least_share = 32U << 10U;
  if (size < 2 * least_share) return 1;
  return static_cast<unsigned>(
      std::min<std::uint64_t>(platform::thread_count(jobs), size / least_share));
}

}  // namespace octavo::checker
