#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/string_map.hpp"
#include "container/stream.hpp"
#include "octavo/limits.hpp"

namespace octavo::container {

inline constexpr std::string_view mimetype_path = "mimetype";
inline constexpr std::string_view meta_inf_folder = "META-INF/";
inline constexpr std::string_view container_xml_path = "META-INF/container.xml";
inline constexpr std::string_view encryption_xml_path = "META-INF/encryption.xml";
inline constexpr std::string_view signatures_xml_path = "META-INF/signatures.xml";
inline constexpr std::string_view metadata_xml_path = "META-INF/metadata.xml";
inline constexpr std::string_view rights_xml_path = "META-INF/rights.xml";

struct Entry {
  std::string path;  ///< From the container's root. A folder's ends with '/'; the root's is empty.
  std::uint64_t size = 0;
  std::optional<std::uint32_t> crc;  ///< What a ZIP file claims. Reading does not verify it.

  [[nodiscard]] bool is_folder() const { return path.empty() || path.ends_with('/'); }
};

/// The files of a book, wherever they are kept (EPUB 3.3 §4.2). Safe to read from several threads.
class Container {
 public:
  Container(const Container&) = delete;
  Container& operator=(const Container&) = delete;
  virtual ~Container() = default;

  /// In stored order. A ZIP file may have a path twice.
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }
  /// The first file with this path, or else with one that is canonically equivalent, or null.
  [[nodiscard]] const Entry* find(std::string_view path) const;
  [[nodiscard]] const Limits& limits() const { return limits_; }

  /// Refuses documents of `size` bytes in all if they are past a limit, before any is read.
  void require_parsable(std::uint64_t size) const;

  /// A whole entry, which counts against Limits::document_size and inflation. Throws Error.
  [[nodiscard]] std::string read(const Entry& entry) const;
  [[nodiscard]] std::string read(std::string_view path) const;
  /// An entry of any size.
  [[nodiscard]] virtual std::unique_ptr<Stream> open(const Entry& entry) const = 0;

 protected:
  /// `packed_size` is that of the ZIP file, if the entries are compressed in one.
  Container(std::vector<Entry> entries, const Limits& limits,
            std::optional<std::uint64_t> packed_size = std::nullopt);

  [[nodiscard]] std::size_t index_of(const Entry& entry) const {
    return static_cast<std::size_t>(&entry - entries_.data());
  }

 private:
  [[nodiscard]] virtual std::string read_whole(const Entry& entry) const;
  void require_modest_inflation(std::uint64_t size) const;

  std::vector<Entry> entries_;
  std::unordered_map<std::string_view, const Entry*> files_;
  StringMap<const Entry*> files_by_nfc_;  ///< Only those whose paths are not in NFC.
  Limits limits_;
  std::optional<std::uint64_t> packed_size_;
  mutable std::vector<std::atomic<bool>> was_read_;
  mutable std::atomic<std::uint64_t> read_size_ = 0;  ///< Of those entries together.
};

/// A folder or a ZIP file, as it is. Throws Error.
std::unique_ptr<Container> open_container(const std::filesystem::path& path, const Limits& limits);

}  // namespace octavo::container
