#include "edit/renditions/documents.hpp"

#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/book.hpp"
#include "renditions/attributes.hpp"
#include "syntax/cfi.hpp"
#include "syntax/path.hpp"
#include "syntax/percent_encoding.hpp"
#include "xml/compose.hpp"
#include "xml/escape.hpp"

namespace octavo::edit {
namespace {

/// The brackets of a CFI stay readable, as in the examples of its specification.
std::string url_of_target(const Target& target) {
  const auto is_allowed = [](char c) {
    return !is_space(c) && !contains("\"#%<>\\^`{|}", {&c, 1});
  };
  std::string url = relative_url("", target.path);
  if (!target.fragment.empty()) url += '#' + percent_encode(target.fragment, is_allowed);
  return url;
}

}  // namespace

std::string container_xml_for(std::span<const RenditionInfo> rootfiles,
                              std::string_view mapping_path) {
  std::string out = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<container version="1.0" xmlns="{}")",
                                xml::uri_of(xml::Ns::container));
  if (rootfiles.size() > 1)
    out += fmt::format("\n    xmlns:rendition=\"{}\"", xml::uri_of(xml::Ns::rendition));
  out += ">\n  <rootfiles>\n";
  for (const RenditionInfo& rootfile : rootfiles) {
    out += fmt::format(R"(    <rootfile full-path="{}" media-type="{}")",
                       xml::escape(relative_url("", rootfile.package_path)), media_type::package);
    for (const renditions::Attribute& attribute : renditions::attributes) {
      const std::string& value = rootfile.attributes.*attribute.value;
      if (!value.empty())
        out += fmt::format("\n        rendition:{}=\"{}\"", attribute.name, xml::escape(value));
    }
    out += "/>\n";
  }
  out += "  </rootfiles>\n";
  if (!mapping_path.empty()) {
    out += fmt::format("  <links>\n    {}\n  </links>\n",
                       xml::empty_element("link", {{"href", mapping_path},
                                                   {"rel", "mapping"},
                                                   {"media-type", media_type::xhtml}}));
  }
  return out + "</container>\n";
}

std::string metadata_xml_for(const Publication& default_rendition, std::string_view modified) {
  const Metadata& metadata = default_rendition.metadata();
  std::vector<std::string> entries{
      xml::text_element("dc:identifier", {{"id", "uid"}}, metadata.identifier)};
  if (!metadata.title.empty()) entries.push_back(xml::text_element("dc:title", {}, metadata.title));
  for (const opf::Meta* type : reading::Book::of(default_rendition).package().metadata.dc("type")) {
    if (!type->value.empty()) entries.push_back(xml::text_element("dc:type", {}, type->value));
  }
  entries.push_back(xml::text_element("meta", {{"property", "dcterms:modified"}}, modified));
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns="{}" xmlns:dc="{}"
    unique-identifier="uid">
  {}
</metadata>
)",
                     xml::uri_of(xml::Ns::metadata), xml::uri_of(xml::Ns::dc),
                     join(entries, "\n  "));
}

std::string mapping_document_for(std::span<const Correspondence> places,
                                 std::span<const Publication> renditions) {
  std::string lists;
  for (const Correspondence& place : places) {
    lists += "      <ul>\n";
    for (std::size_t i = 0; i < place.size(); ++i) {
      const std::string package =
          cfi::is_cfi(place[i].fragment) ? "" : relative_url("", renditions[i].package_path());
      lists += fmt::format("        <li>{}</li>\n",
                           xml::empty_element("a", {{"href", url_of_target(place[i])},
                                                    {"epub:rendition", package}}));
    }
    lists += "      </ul>\n";
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<html xmlns="{}" xmlns:epub="{}">
  <head>
    <meta charset="utf-8"/>
    <meta name="epub.multiple.renditions.version" content="1.0"/>
  </head>
  <body>
    <nav epub:type="resource-map">
{}    </nav>
  </body>
</html>
)",
                     xml::uri_of(xml::Ns::xhtml), xml::uri_of(xml::Ns::epub), lists);
}

}  // namespace octavo::edit
