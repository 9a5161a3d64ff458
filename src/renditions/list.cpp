#include "renditions/list.hpp"

#include <utility>

#include "base/string_map.hpp"
#include "publication/prefix_map.hpp"
#include "publication/reading/book.hpp"
#include "publication/vocabularies.hpp"
#include "renditions/attributes.hpp"

namespace octavo {
namespace {

std::optional<SharedMetadata> read_shared_metadata(const reading::Archive& archive) {
  if (archive.container().find(container::metadata_xml_path) == nullptr) return std::nullopt;
  const std::optional<xml::Document> document =
      archive.optional_document(container::metadata_xml_path, RecoveryKind::metadata);
  if (!document) return std::nullopt;
  const opf::Metadata written = opf::read_metadata(document->root(), container::metadata_xml_path);
  const opf::PrefixMap prefixes(document->root());

  SharedMetadata metadata;
  for (const opf::Meta& entry : written.entries) {
    if (!entry.refines.empty()) continue;
    if (metadata.modified.empty() &&
        prefixes.term_of(vocabulary::dcterms, entry.name) == "modified") {
      metadata.modified = entry.value;
    }
    const std::string prefix = entry.kind == opf::Meta::Kind::dublin_core ? "dc:" : "";
    metadata.entries.emplace_back(prefix + std::string(entry.name), collapse_spaces(entry.value));
    const bool is_unique =
        !entry.id.empty() && entry.id == document->root().value("unique-identifier");
    if (entry.is_dc("identifier") && (is_unique || metadata.identifier.empty())) {
      metadata.identifier = entry.value;
    }
  }
  if (!metadata.identifier.empty() && !metadata.modified.empty()) {
    metadata.release_identifier = metadata.identifier + '@' + metadata.modified;
  }
  return metadata;
}

std::string_view language_of_rootfiles(const xml::Element& container) {
  const xml::Element* rootfiles = container.child(xml::Ns::container, "rootfiles");
  const auto own = rootfiles == nullptr ? std::nullopt : rootfiles->attribute(xml::Ns::xml, "lang");
  return own.value_or(container.value(xml::Ns::xml, "lang"));
}

}  // namespace

std::vector<RenditionInfo> renditions::rootfiles_of(const Publication& book) {
  const std::vector<std::string>& paths = book.package_paths();
  const StringSet packages(paths.begin(), paths.end());
  std::vector<RenditionInfo> found;
  const container::ContainerXml& container_xml = reading::Book::of(book).archive().container_xml();
  const std::string_view language = language_of_rootfiles(container_xml.document.root());
  for (const container::ContainerLink& rootfile : container_xml.rootfiles) {
    std::optional<Target> target = book.resolve("", rootfile.element->value("full-path"));
    if (target && packages.contains(target->path)) {
      RenditionAttributes values = attributes_of(*rootfile.element);
      if (!values.label.empty()) {
        values.label_language =
            rootfile.element->attribute(xml::Ns::xml, "lang").value_or(language);
      }
      found.push_back({std::move(target->path), std::move(values)});
    }
  }
  // A package document may have been found without the help of container.xml.
  if (found.empty() || found.front().package_path != paths.front()) {
    found.insert(found.begin(), {paths.front()});
  }
  return found;
}

std::optional<std::string> renditions::mapping_path_of(const Publication& book) {
  for (const auto* link : mapping_links(reading::Book::of(book).archive().container_xml())) {
    const std::optional<Target> target = book.resolve("", link->element->value("href"));
    if (target && !target->remote) return target->path;
  }
  return std::nullopt;
}

RenditionList list_renditions(const Publication& book) {
  return {renditions::rootfiles_of(book), read_shared_metadata(reading::Book::of(book).archive()),
          renditions::mapping_path_of(book)};
}

}  // namespace octavo
