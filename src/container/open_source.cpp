#include "container/open_source.hpp"

#include <system_error>

#include "container/folder.hpp"
#include "container/zip_archive.hpp"

namespace octavo::container {

bool is_unpacked(const Source& book) {
  std::error_code reported_by_open_file;
  return !book.bytes() && std::filesystem::is_directory(book.path(), reported_by_open_file);
}

SharedBytes bytes_of(const Source& book) {
  return book.bytes() ? share_bytes(book.bytes()) : open_file(book.path());
}

std::unique_ptr<Container> open_source(const Source& book, const Limits& limits) {
  if (is_unpacked(book)) return open_folder(book.path(), limits);
  return open_zip(bytes_of(book), limits);
}

}  // namespace octavo::container
