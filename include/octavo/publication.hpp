#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "octavo/error.hpp"
#include "octavo/export.hpp"
#include "octavo/limits.hpp"
#include "octavo/metadata.hpp"
#include "octavo/navigation.hpp"
#include "octavo/recovery.hpp"
#include "octavo/resource.hpp"
#include "octavo/version.hpp"

namespace octavo {

namespace reading {
class Book;
}

/// The protection of a book whose files are encrypted with a named key, as `octavo encrypt` does
/// it.
inline constexpr std::string_view plain_xml_encryption = "XML Encryption";

struct OpenOptions {
  std::string rendition;  ///< The path of a package document; empty for the default rendition.
  Limits limits;
};

/// A part of a resource. What lies past its end is left out.
struct ByteRange {
  std::uint64_t offset = 0;
  std::uint64_t length = std::numeric_limits<std::uint64_t>::max();
};

/// The bytes of a resource, from front to back in constant memory. It keeps its book open, and is
/// for one thread at a time.
class OCTAVO_API ResourceStream {
 public:
  virtual ~ResourceStream() = default;

  /// Fills `buffer` as far as the stream goes, and returns how far that is. Throws Error.
  virtual std::size_t read(std::span<char> buffer) = 0;
};

/// One rendition of a book, open for reading. It gets round the faults that it can, and lists them.
///
/// Opening reads META-INF and the package document; the rest is read when it is first asked for.
/// Copies are cheap and share one book. Every member may be called from several threads at once,
/// and may throw Error. References and pointers last as long as any copy.
class OCTAVO_API Publication {
 public:
  /// An EPUB file, or an unpacked folder.
  static Publication open(const std::filesystem::path& path, const OpenOptions& options = {});
  /// The bytes of an EPUB file.
  static Publication from_memory(std::string bytes, const OpenOptions& options = {});

  /// The paths of all package documents. The first is the default rendition.
  [[nodiscard]] const std::vector<std::string>& package_paths() const;
  [[nodiscard]] const std::string& package_path() const;
  /// The same book at another of its renditions.
  [[nodiscard]] Publication rendition(std::string_view package_path) const;

  [[nodiscard]] EpubVersion version() const;
  /// As the package document states it, such as "3.0"; if it does not, "2.0" or "3.0".
  [[nodiscard]] std::string_view version_text() const;
  [[nodiscard]] const Metadata& metadata() const;
  [[nodiscard]] const std::vector<Collection>& collections() const;
  [[nodiscard]] const std::vector<MediaHandler>& bindings() const;
  /// If resources are encrypted: the name of the DRM scheme, plain_xml_encryption, or "unknown".
  /// Reading one of them throws ErrorCode::protected_book.
  [[nodiscard]] std::optional<std::string> protection() const;

  /// In reading order, with the items that are not linear.
  [[nodiscard]] const std::vector<SpineItem>& spine() const;
  /// As the spine says, else as is usual for the language. Never `automatic`.
  [[nodiscard]] Direction page_progression() const;
  /// What holds for the spine items that do not override it.
  [[nodiscard]] Presentation presentation() const;
  /// The size that a fixed-layout document or an image gives itself.
  [[nodiscard]] std::optional<PageSize> page_size(std::string_view path) const;
  [[nodiscard]] const Navigation& navigation() const;
  /// The cover image, or null.
  [[nodiscard]] const Resource* cover() const;
  /// What to play for the content document at `path`; empty if it has no media overlay.
  [[nodiscard]] std::vector<OverlayClip> overlay(std::string_view path) const;

  /// The items of the manifest that exist, each once.
  [[nodiscard]] const std::vector<Resource>& resources() const;
  /// The resource at this path in any Unicode form, be it listed in the manifest or not; or null.
  [[nodiscard]] const Resource* find(std::string_view path) const;
  /// The same, but throws an Error that suggests what was meant.
  [[nodiscard]] const Resource& at(std::string_view path) const;
  /// What `url` means in the document at `base_path`, even if it is misspelt. No value if it means
  /// no file, or could mean several.
  [[nodiscard]] std::optional<Target> resolve(std::string_view base_path,
                                              std::string_view url) const;
  /// The first resource in the fallback chain of `path` whose media type is supported, or null.
  [[nodiscard]] const Resource* fallback(
      std::string_view path,
      const std::function<bool(std::string_view media_type)>& supported) const;

  /// A resource as it is stored, except that fonts come out de-obfuscated.
  [[nodiscard]] std::unique_ptr<ResourceStream> stream(std::string_view path,
                                                       ByteRange range = {}) const;
  [[nodiscard]] std::string read(std::string_view path, ByteRange range = {}) const;
  /// An XML or HTML resource as well-formed XML in UTF-8, with the least change that makes it so.
  [[nodiscard]] std::string read_xml(std::string_view path) const;

  /// The faults met so far, each once. The list grows as more of the book is read.
  [[nodiscard]] std::vector<Recovery> recoveries() const;

 private:
  friend class reading::Book;

  explicit Publication(std::shared_ptr<const reading::Book> book) : book_(std::move(book)) {}

  std::shared_ptr<const reading::Book> book_;
};

}  // namespace octavo
