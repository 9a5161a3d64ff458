#pragma once

#include <memory>
#include <string>

#include "container/container.hpp"
#include "container/zip_format.hpp"

namespace octavo::container {

/// A book in a ZIP file (EPUB 3.3 §4.3), with the raw headers for those who judge or copy them.
class ZipArchive final : public Container {
 public:
  /// `directory` may be the file's own or a mended one. Entries that overlap are refused.
  ZipArchive(SharedBytes file, ZipDirectory directory, const Limits& limits);

  [[nodiscard]] const ByteSource& file() const { return *file_; }
  [[nodiscard]] const ZipDirectory& directory() const { return directory_; }
  [[nodiscard]] const CentralHeader& central_header(const Entry& entry) const;
  /// Such as ./EPUB/c1.xhtml, which is EPUB/c1.xhtml among the entries. Null if there is none.
  [[nodiscard]] const CentralHeader* first_with_dot_segment() const;
  /// Throws Error if it is not where the directory says.
  [[nodiscard]] LocalHeader local_header(const Entry& entry) const;

  [[nodiscard]] std::unique_ptr<Stream> open(const Entry& entry) const override;
  /// The entry as it is stored, still compressed.
  [[nodiscard]] std::unique_ptr<Stream> open_raw(const Entry& entry) const;
  /// As `read`, but against no limit: for what is small and is not parsed.
  [[nodiscard]] std::string read_whole(const Entry& entry) const override;

 private:
  SharedBytes file_;
  ZipDirectory directory_;
};

std::unique_ptr<ZipArchive> open_zip(const SharedBytes& file, const Limits& limits);

}  // namespace octavo::container
