#include <fmt/core.h>

#include "support/test_book.hpp"

namespace octavo::test {
namespace {

constexpr const char* container_xml = R"(<?xml version="1.0" encoding="UTF-8"?>
<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
  <rootfiles>
    <rootfile full-path="EPUB/package.opf" media-type="application/oebps-package+xml"/>
  </rootfiles>
</container>
)";

constexpr const char* package3 = R"(<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="uid">
  <metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
    <dc:identifier id="uid">urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2</dc:identifier>
    <dc:title id="title">Minimal</dc:title>
    <dc:language>en</dc:language>
    <meta property="dcterms:modified">2024-01-01T00:00:00Z</meta>
  </metadata>
  <manifest>
    <item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>
    <item id="c1" href="c1.xhtml" media-type="application/xhtml+xml"/>
  </manifest>
  <spine>
    <itemref idref="c1"/>
  </spine>
</package>
)";

constexpr const char* package2 = R"(<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.idpf.org/2007/opf" version="2.0" unique-identifier="uid">
  <metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:opf="http://www.idpf.org/2007/opf">
    <dc:identifier id="uid">urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2</dc:identifier>
    <dc:title>Minimal</dc:title>
    <dc:language>en</dc:language>
  </metadata>
  <manifest>
    <item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/>
    <item id="c1" href="c1.xhtml" media-type="application/xhtml+xml"/>
  </manifest>
  <spine toc="ncx">
    <itemref idref="c1"/>
  </spine>
</package>
)";

constexpr const char* toc_ncx = R"(<?xml version="1.0" encoding="UTF-8"?>
<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/" version="2005-1">
  <head><meta name="dtb:uid" content="urn:uuid:6f1c2a34-9b7e-4d58-8a21-3c5e7f90b1d2"/></head>
  <docTitle><text>Minimal</text></docTitle>
  <navMap>
    <navPoint id="n1" playOrder="1">
      <navLabel><text>One</text></navLabel><content src="c1.xhtml"/>
    </navPoint>
  </navMap>
</ncx>
)";

constexpr const char* first_chapter = R"(<h1 id="top">One</h1><p>Text.</p>)";

TestBook book_around(const char* package) {
  return TestBook()
      .put("mimetype", "application/epub+zip")
      .put("META-INF/container.xml", container_xml)
      .put("EPUB/package.opf", package);
}

}  // namespace

std::string xhtml(std::string_view body, std::string_view head) {
  return fmt::format(R"(<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="en">
<head><title>Title</title>{}</head>
<body>
{}</body>
</html>
)",
                     head, body);
}

std::string xhtml11(std::string_view body, std::string_view head) {
  return fmt::format(
      R"(<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">
<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">
<head><title>Title</title>{}</head>
<body>
{}</body>
</html>
)",
      head, body);
}

std::string png() {
  using namespace std::string_literals;
  return "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\0\0\0\0\x3A\x7E\x9B\x55"
         "\0\0\0\nIDAT\x78\x9C\x63\x60\0\0\0\2\0\1\x48\xAF\xA4\x71\0\0\0\0IEND\xAE\x42\x60\x82"s;
}

TestBook minimal_book() {
  return book_around(package3)
      .put("EPUB/nav.xhtml",
           xhtml(R"(<nav epub:type="toc"><ol><li><a href="c1.xhtml">One</a></li></ol></nav>)"))
      .put("EPUB/c1.xhtml", xhtml(first_chapter));
}

TestBook minimal_epub2() {
  return book_around(package2)
      .put("EPUB/toc.ncx", toc_ncx)
      .put("EPUB/c1.xhtml", xhtml11(first_chapter));
}

}  // namespace octavo::test
