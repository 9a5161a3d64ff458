#include "support/editing.hpp"

#include <cstdlib>
#include <random>

#include <fmt/core.h>

#include "container/container.hpp"
#include "support/media_files.hpp"

namespace octavo::test {

TestBook load_book(const std::filesystem::path& path) {
  const auto container = container::open_container(path, {});
  TestBook book;
  for (const container::Entry& entry : container->entries()) {
    if (!entry.is_folder()) book.put(entry.path, container->read(entry));
  }
  return book;
}

std::string plain_font() { return sfnt_font() + std::string(2000, 'f'); }

TestBook with_obfuscated_font(TestBook book, container::Obfuscation method,
                              std::string_view identifier) {
  std::string font = plain_font();
  container::font_key(method, identifier)->apply(font);
  return book.item("font", "font.otf", "application/vnd.ms-opentype", font)
      .put("META-INF/encryption.xml",
           fmt::format(R"(<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
  <EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#">
    <EncryptionMethod Algorithm="{}"/>
    <CipherData><CipherReference URI="EPUB/font.otf"/></CipherData>
  </EncryptedData>
</encryption>
)",
                       container::algorithm_of(method)));
}

std::string noise(std::size_t size) {
  std::minstd_rand random(size);
  std::string bytes(size, '\0');
  for (char& byte : bytes) byte = static_cast<char>(random() >> 8U);
  return bytes;
}

SourceDate::SourceDate(const char* seconds) { ::setenv("SOURCE_DATE_EPOCH", seconds, 1); }
SourceDate::~SourceDate() { ::unsetenv("SOURCE_DATE_EPOCH"); }

}  // namespace octavo::test
