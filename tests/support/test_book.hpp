#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "octavo/check.hpp"

namespace octavo::test {

/// A book built in code. A test starts from a valid one, and changes one thing.
/// A `file` is a whole path, or the end of just one, such as "package.opf".
class TestBook {
 public:
  using File = std::pair<std::string, std::string>;

  /// Adds the file at `path`, or replaces it.
  TestBook& put(const std::string& path, std::string bytes);
  TestBook& remove(std::string_view file);
  /// Replaces the first `from`, which has to be there.
  TestBook& replace(std::string_view file, std::string_view from, std::string_view to);

  /// These add to the end of the element, on the line of its end tag.
  TestBook& metadata(std::string_view markup);
  TestBook& manifest(std::string_view markup);
  TestBook& spine(std::string_view markup);
  TestBook& head(std::string_view markup);  ///< Of c1.xhtml, as is `body`.
  TestBook& body(std::string_view markup);

  /// Adds EPUB/`href` and its manifest item.
  TestBook& item(std::string_view id, std::string_view href, std::string_view media_type,
                 std::string bytes, std::string_view attributes = "");

  [[nodiscard]] const std::string& at(std::string_view file) const;
  [[nodiscard]] const std::vector<File>& files() const { return files_; }

  /// As a ZIP file, made without the library's own writer.
  [[nodiscard]] std::string zip() const;
  /// These return `path`.
  std::filesystem::path save_zip(std::filesystem::path path) const;
  std::filesystem::path save_folder(std::filesystem::path path) const;

 private:
  [[nodiscard]] std::size_t index_of(std::string_view file) const;
  TestBook& insert_before(std::string_view file, std::string_view tag, std::string_view markup);

  std::vector<File> files_;
};

/// EPUB 3, with EPUB/package.opf, EPUB/nav.xhtml and EPUB/c1.xhtml.
TestBook minimal_book();
/// EPUB 2, with EPUB/package.opf, EPUB/toc.ncx and EPUB/c1.xhtml.
TestBook minimal_epub2();

/// A valid document with `body` on line 5 and `head` on line 3.
std::string xhtml(std::string_view body, std::string_view head = "");
std::string xhtml11(std::string_view body, std::string_view head = "");
/// A valid image of one pixel.
std::string png();

CheckResult check(const TestBook& book, const CheckOptions& options = {});

}  // namespace octavo::test
