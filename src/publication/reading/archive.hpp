#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/lazy.hpp"
#include "container/container.hpp"
#include "container/meta_inf.hpp"
#include "container/obfuscation.hpp"
#include "publication/package.hpp"
#include "publication/recovery/link_finder.hpp"
#include "publication/recovery/log.hpp"
#include "publication/recovery/stream_xml.hpp"

namespace octavo::reading {

/// What all the renditions of a book share: its files, META-INF, and the log of recoveries.
class Archive {
 public:
  using Opener = std::function<std::unique_ptr<container::Container>(recovery::Log&)>;

  /// `rendition` is the package document that the caller wants, if any: it settles the matter where
  /// container.xml names none.
  Archive(const Opener& open, std::string_view rendition);

  [[nodiscard]] const container::Container& container() const { return *container_; }
  [[nodiscard]] const recovery::LinkFinder& links() const { return links_; }
  [[nodiscard]] recovery::Log& log() const { return log_; }
  /// Empty if the book has none.
  [[nodiscard]] const container::ContainerXml& container_xml() const { return container_xml_; }
  /// Never empty. The first is the default rendition.
  [[nodiscard]] const std::vector<std::string>& package_paths() const { return package_paths_; }

  /// Logs that `url`, in the document at `base_path`, was wrong and is taken to mean `path`.
  void note_link(std::string_view base_path, std::string_view url, std::string_view path) const;

  /// Logs that the bytes of a whole entry, whose CRC-32 is `crc`, are not those that were stored.
  void verify(const container::Entry& entry, std::uint32_t crc) const;

  /// The size of a file as it is stored, which may be compressed; 0 if there is no such file.
  [[nodiscard]] std::uint64_t stored_size(std::string_view path) const;

  /// The algorithm that encryption.xml gives for a file, or empty.
  [[nodiscard]] std::string_view algorithm_of(std::string_view path) const;
  /// Whether that is real encryption, not the obfuscation of a font.
  [[nodiscard]] bool is_encrypted(std::string_view path) const;
  [[nodiscard]] std::optional<std::string> protection() const;
  /// Throws Error if the file is encrypted.
  void require_clear(std::string_view path) const;
  /// The key that turns an obfuscated font into a font. No value for a file that is stored plain.
  [[nodiscard]] std::optional<container::FontKey> font_key(const container::Entry& entry) const;

  /// Parses a file forgivingly (see recovery::mend_xml), anew at each call. Throws Error.
  [[nodiscard]] xml::Document document(std::string_view path) const;
  /// The same as events, which is quicker. For a faulty document they start again, for other
  /// handlers.
  void stream_document(std::string_view path, const recovery::FreshHandlers& fresh_handlers) const;
  /// As `document`, for a file that the book can do without: if it is damaged or encrypted, that is
  /// logged, and there is no value.
  [[nodiscard]] std::optional<xml::Document> optional_document(std::string_view path,
                                                               RecoveryKind kind) const;
  [[nodiscard]] opf::Package read_package(const std::string& path) const;

 private:
  /// What its package document decides for every rendition.
  struct DefaultRendition {
    std::vector<std::string> identifiers;
    std::string language;
  };

  [[nodiscard]] const DefaultRendition& default_rendition() const;
  [[nodiscard]] xml::Document meta_inf_document(std::string_view path) const;
  [[nodiscard]] std::string verified_bytes(std::string_view path) const;
  [[nodiscard]] std::string document_bytes(std::string_view path) const;
  /// The book's language, if these bytes need it to be decoded.
  [[nodiscard]] std::string_view encoding_hint(std::string_view bytes) const;
  void read_encryption();

  mutable recovery::Log log_;
  std::unique_ptr<const container::Container> container_;
  recovery::LinkFinder links_;
  container::ContainerXml container_xml_;
  std::vector<std::string> package_paths_;
  StringMap<std::string> algorithms_;
  bool names_keys_ = true;  ///< Each encrypted file names its key, as no DRM scheme does.
  Lazy<DefaultRendition> default_rendition_;
};

}  // namespace octavo::reading
