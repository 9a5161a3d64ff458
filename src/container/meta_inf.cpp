#include "container/meta_inf.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "syntax/href.hpp"

namespace octavo::container {
namespace {

std::vector<ContainerLink> read_container_links(const xml::Element& root, std::string_view name,
                                                std::string_view url_attribute) {
  std::vector<ContainerLink> links;
  for (const xml::Element* element : root.descendants_named(xml::Ns::container, name)) {
    links.push_back({element, resolve_href("", element->value(url_attribute)).path,
                     element->value("media-type")});
  }
  return links;
}

}  // namespace

std::vector<const ContainerLink*> ContainerXml::packages() const {
  std::vector<const ContainerLink*> found;
  for (const ContainerLink& rootfile : rootfiles) {
    if (equals_ignoring_case(rootfile.media_type, package_media_type) && !rootfile.path.empty()) {
      found.push_back(&rootfile);
    }
  }
  return found;
}

ContainerXml read_container_xml(xml::Document document) {
  const xml::Element& root = document.root();
  return {.document = std::move(document),
          .rootfiles = read_container_links(root, "rootfile", "full-path"),
          .links = read_container_links(root, "link", "href")};
}

const EncryptedFile* EncryptionXml::find(std::string_view path) const {
  const auto found = std::ranges::lower_bound(files, path, std::less<>(), &EncryptedFile::path);
  return found != files.end() && found->path == path ? &*found : nullptr;
}

EncryptionXml read_encryption_xml(xml::Document document) {
  using xml::Ns;
  EncryptionXml encryption{.document = std::move(document)};
  for (const auto* data : encryption.document.root().children_named(Ns::xmlenc, "EncryptedData")) {
    const xml::Element* cipher = data->child(Ns::xmlenc, "CipherData");
    const auto* reference = cipher ? cipher->child(Ns::xmlenc, "CipherReference") : nullptr;
    if (reference == nullptr) continue;
    const xml::Element* method = data->child(Ns::xmlenc, "EncryptionMethod");
    encryption.files.push_back({data, reference, resolve_href("", reference->value("URI")).path,
                                method ? method->value("Algorithm") : ""});
  }
  std::ranges::stable_sort(encryption.files, {}, &EncryptedFile::path);
  return encryption;
}

}  // namespace octavo::container
