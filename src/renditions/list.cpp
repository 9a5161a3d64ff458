#include "renditions/list.hpp"

#include <utility>

#include "base/string_map.hpp"
#include "publication/reading/book.hpp"
#include "renditions/attributes.hpp"

namespace octavo {
namespace {

std::optional<SharedMetadata> read_shared_metadata(const reading::Archive& archive) {
  if (archive.container().find(container::metadata_xml_path) == nullptr) return std::nullopt;
  const std::optional<xml::Document> document =
      archive.optional_document(container::metadata_xml_path, RecoveryKind::metadata);
  if (!document) return std::nullopt;
  const opf::Metadata written = opf::read_metadata(document->root(), container::metadata_xml_path);

  SharedMetadata metadata{.modified = std::string(written.primary_value("dcterms:modified"))};
  for (const opf::Meta& entry : written.entries) {
    if (!entry.refines.empty()) continue;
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

}  // namespace

std::vector<RenditionInfo> renditions::rootfiles_of(const Publication& book) {
  const std::vector<std::string>& paths = book.package_paths();
  const StringSet packages(paths.begin(), paths.end());
  std::vector<RenditionInfo> found;
  for (const container::ContainerLink& rootfile :
       reading::Book::of(book).archive().container_xml().rootfiles) {
    std::optional<Target> target = book.resolve("", rootfile.element->value("full-path"));
    if (target && packages.contains(target->path)) {
      found.push_back({std::move(target->path), attributes_of(*rootfile.element)});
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
