#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "xml/tree.hpp"

// The files in META-INF as they are written. Pointers and views refer into `document`.
namespace octavo::container {

inline constexpr std::string_view package_media_type = "application/oebps-package+xml";

/// A rootfile element, or a link element, of container.xml.
struct ContainerLink {
  const xml::Element* element = nullptr;
  std::string path;
  std::string_view media_type;
};

/// EPUB 3.3 §4.2.6.3.1.
struct ContainerXml {
  xml::Document document;
  std::vector<ContainerLink> rootfiles;
  std::vector<ContainerLink> links;  ///< Inside `links`, or straight under `container`.

  /// The rootfiles that name a package document. The first is the default rendition.
  [[nodiscard]] std::vector<const ContainerLink*> packages() const;
};

ContainerXml read_container_xml(xml::Document document);

struct EncryptedFile {
  const xml::Element* element = nullptr;    ///< EncryptedData.
  const xml::Element* reference = nullptr;  ///< Its CipherReference.
  std::string path;
  std::string_view algorithm;
};

/// EPUB 3.3 §4.2.6.3.2.
struct EncryptionXml {
  xml::Document document;
  std::vector<EncryptedFile> files;  ///< Sorted by path.

  /// Null for a file that is stored in the clear.
  [[nodiscard]] const EncryptedFile* find(std::string_view path) const;
};

EncryptionXml read_encryption_xml(xml::Document document);

}  // namespace octavo::container
