#pragma once

#include <exception>
#include <memory>
#include <mutex>
#include <optional>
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
  [[nodiscard]] const CentralHeader* first_with_odd_name() const;
  /// Throws Error if it is not where the directory says.
  [[nodiscard]] LocalHeader local_header(const Entry& entry) const;

  /// Throws Error if it has a password, an unknown method or an impossible size.
  void require_readable(const Entry& entry) const;

  /// The same archive with the sizes that its entries really have, or null if it states them
  /// rightly. The first call inflates them all (see true_sizes.hpp).
  [[nodiscard]] const ZipArchive* corrected() const;
  /// The same, but null too if nothing has asked for it yet.
  [[nodiscard]] const ZipArchive* corrected_so_far() const;
  /// The entry in the corrected archive, which has to exist.
  [[nodiscard]] const Entry& corrected_entry(const Entry& entry) const;

  /// Reading throws Error if the entry is not of its stated size. `read` gets round that.
  [[nodiscard]] std::unique_ptr<Stream> open(const Entry& entry) const override;
  /// The entry as it is stored, still compressed.
  [[nodiscard]] std::unique_ptr<Stream> open_raw(const Entry& entry) const;
  /// As `read`, but against no limit: for what is small and is not parsed.
  [[nodiscard]] std::string read_whole(const Entry& entry) const override;

 private:
  SharedBytes file_;
  ZipDirectory directory_;
  mutable std::mutex correction_mutex_;
  mutable std::optional<std::unique_ptr<const ZipArchive>> corrected_;
  mutable std::exception_ptr correction_failure_;
};

std::unique_ptr<ZipArchive> open_zip(const SharedBytes& file, const Limits& limits);

}  // namespace octavo::container
