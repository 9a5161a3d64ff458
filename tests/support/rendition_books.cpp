#include "support/rendition_books.hpp"

#include <fmt/core.h>

#include "xml/escape.hpp"

namespace octavo::test {

TestBook book_of_renditions(const std::vector<std::string>& rootfile_attributes,
                            const TestBook& model) {
  TestBook book;
  book.put("mimetype", model.at("mimetype"));
  std::string rootfiles;
  for (std::size_t i = 0; i < rootfile_attributes.size(); ++i) {
    for (const auto& [path, bytes] : model.files()) {
      if (path.starts_with("EPUB/")) book.put(fmt::format("R{}{}", i, path.substr(4)), bytes);
    }
    rootfiles += fmt::format(
        R"(<rootfile full-path="R{}/package.opf" media-type="application/oebps-package+xml" {}/>)"
        "\n",
        i, rootfile_attributes[i]);
  }
  book.put("META-INF/container.xml", fmt::format(R"(<container version="1.0"
  xmlns="urn:oasis:names:tc:opendocument:xmlns:container"
  xmlns:rendition="http://www.idpf.org/2013/rendition"><rootfiles>
{}</rootfiles></container>)",
                                                 rootfiles));
  return book.put("META-INF/metadata.xml", R"(<metadata xmlns="http://www.idpf.org/2013/metadata"
  xmlns:dc="http://purl.org/dc/elements/1.1/" unique-identifier="uid">
  <dc:identifier id="uid">urn:example:all</dc:identifier>
  <meta property="dcterms:modified">2023-02-02T00:00:00Z</meta>
</metadata>)");
}

TestBook with_mapping(TestBook book, std::string_view lists) {
  book.replace(
      "container.xml", "</container>",
      R"(<links><link href="mapping.xhtml" rel="mapping" media-type="application/xhtml+xml"/></links></container>)");
  return book.put("mapping.xhtml", fmt::format(R"(<html xmlns="http://www.w3.org/1999/xhtml"
  xmlns:epub="http://www.idpf.org/2007/ops">
<head><meta name="epub.multiple.renditions.version" content="1.0"/></head>
<body><nav epub:type="resource-map">
{}
</nav></body></html>)",
                                               lists));
}

std::string mapping_list(const std::vector<std::string>& locations) {
  std::string list = "<ul>";
  for (std::size_t i = 0; i < locations.size(); ++i) {
    const std::string location = xml::escape(locations[i]);
    list += location.starts_with("epubcfi(")
                ? fmt::format(R"(<li><a href="R{}/package.opf#{}"/></li>)", i, location)
                : fmt::format(R"(<li><a href="R{0}/{1}" epub:rendition="R{0}/package.opf"/></li>)",
                              i, location);
  }
  return list + "</ul>";
}

}  // namespace octavo::test
