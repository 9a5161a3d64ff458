#include "publication/reading/resource_stream.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "container/inflate.hpp"
#include "container/true_sizes.hpp"

namespace octavo::reading {
namespace {

class StoredStream final : public ResourceStream {
 public:
  StoredStream(std::shared_ptr<const Archive> archive, const container::Entry& entry,
               const container::HeldEntry& held, ByteRange range)
      : archive_(std::move(archive)),
        entry_(entry),
        key_(archive_->font_key(entry)),
        stored_(held.container.open(held.entry)),
        offset_(std::min(range.offset, held.entry.size)),
        left_(std::min(range.length, held.entry.size - offset_)) {
    if (left_ == held.entry.size) crc_ = 0;
    if (left_ > 0) stored_->skip(offset_);
  }

  std::size_t read(std::span<char> buffer) override {
    if (left_ == 0) return 0;
    const std::size_t count =
        stored_->read(buffer.first(std::min<std::uint64_t>(buffer.size(), left_)));
    if (crc_) crc_ = container::crc_of({buffer.data(), count}, *crc_);
    if (key_) key_->apply(buffer.first(count), offset_);
    offset_ += count;
    left_ -= count;
    if (crc_ && left_ == 0) archive_->verify(entry_, *crc_);
    return count;
  }

 private:
  std::shared_ptr<const Archive> archive_;
  const container::Entry& entry_;
  std::optional<container::FontKey> key_;
  std::unique_ptr<container::Stream> stored_;
  std::uint64_t offset_;
  std::uint64_t left_;
  std::optional<std::uint32_t> crc_;  // so far, if the whole entry is being read
};

}  // namespace

std::unique_ptr<ResourceStream> open_resource(std::shared_ptr<const Archive> archive,
                                              const Resource& resource, ByteRange range) {
  if (resource.remote) fail(ErrorCode::not_found, "{} is remote, not in the book", resource.path);
  archive->require_clear(resource.path);
  const container::Entry& entry = *archive->container().find(resource.path);
  const container::HeldEntry held = container::with_true_size(archive->container(), entry);
  return std::make_unique<StoredStream>(std::move(archive), entry, held, range);
}

}  // namespace octavo::reading
