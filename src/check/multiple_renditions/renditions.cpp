#include "check/multiple_renditions/renditions.hpp"

#include <memory>

#include "check/catalogue/renditions.hpp"
#include "check/multiple_renditions/parts.hpp"
#include "check/xml_file.hpp"
#include "publication/media_types.hpp"
#include "renditions/attributes.hpp"

namespace octavo::checker {
namespace {

void check_links_to_mapping(const BookContext& book,
                            std::span<const container::ContainerLink* const> links) {
  const Findings findings = book.findings.in(container::container_xml_path);
  const xml::Element* parent =
      book.container_xml.document.root().child(xml::Ns::container, "links");
  if (links.size() > 1 && parent != nullptr)
    findings.add(rule::several_mapping_documents, parent->span, links.size());
  for (const container::ContainerLink* link : links) {
    if (link->media_type != media_type::xhtml)
      findings.add(rule::mapping_link_not_xhtml, link->element->span, link->media_type);
    if (book.container.find(link->path) == nullptr)
      findings.add(rule::mapping_document_missing, link->element->span, link->path);
  }
}

}  // namespace

xml::Document check_shared_file(const BookContext& book, std::string_view path,
                                const grammar::Grammar* grammar) {
  const ResourceContext resource{book.options,
                                 EpubVersion::epub3,
                                 Profile::none,
                                 path,
                                 path == container::metadata_xml_path ? "" : media_type::xhtml,
                                 book.findings.in(path)};
  const std::unique_ptr<xml::Handler> validator =
      grammar != nullptr ? grammar->validator(resource.findings) : nullptr;
  xml::Handler* const handler = validator.get();
  return check_xml_tree(resource, decode_text(book.container.read(path)),
                        {&handler, validator ? 1U : 0U});
}

void check_multiple_renditions(const BookContext& book, std::span<const opf::Package> packages) {
  if (packages.empty()) return;
  const bool is_epub3 = packages.front().version == EpubVersion::epub3;
  const std::vector<const container::ContainerLink*> links =
      renditions::mapping_links(book.container_xml);
  if (is_epub3) {
    check_rendition_attributes(book, packages);
    check_links_to_mapping(book, links);
  }

  // Where this specification does not apply, metadata.xml may hold anything.
  const bool has_metadata = book.container.find(container::metadata_xml_path) != nullptr;
  if (!is_epub3 || book.container_xml.packages().size() < 2) {
    if (has_metadata) check_shared_file(book, container::metadata_xml_path, nullptr);
    return;
  }
  if (has_metadata) {
    check_shared_metadata(book, packages);
  } else {
    book.findings.add(rule::renditions_without_metadata_xml, nowhere);
  }
  if (!links.empty() && book.container.find(links.back()->path) != nullptr) {
    check_mapping_document(book, links.back()->path, packages);
  }
}

}  // namespace octavo::checker
