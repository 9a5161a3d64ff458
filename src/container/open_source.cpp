#include "container/open_source.hpp"

#include "container/folder.hpp"
#include "container/zip_archive.hpp"
#include "platform/paths.hpp"

namespace octavo::container {

bool is_unpacked(const Source& book) { return !book.bytes() && platform::is_folder(book.path()); }

SharedBytes bytes_of(const Source& book) {
  return book.bytes() ? share_bytes(book.bytes()) : open_file(book.path());
}

std::unique_ptr<Container> open_source(const Source& book, const Limits& limits) {
  if (is_unpacked(book)) return open_folder(book.path(), limits);
  return open_zip(bytes_of(book), limits);
}

}  // namespace octavo::container
