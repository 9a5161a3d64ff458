#include <utility>

#include "base/utf8_scan.hpp"
#include "publication/package.hpp"

namespace octavo::opf {
namespace {

using xml::Element;
using xml::Ns;

Written written(const Element& element) { return {&element, element.span, element.value("id")}; }

Meta read_meta(const Element& element) {
  if (element.name.ns == Ns::dc) {
    return {written(element), Meta::Kind::dublin_core, element.name.local, trim(element.text)};
  }
  if (element.has("property")) {
    return {written(element), Meta::Kind::property, element.value("property"), trim(element.text),
            element.value("refines")};
  }
  return {written(element), Meta::Kind::legacy, element.value("name"), element.value("content")};
}

Link read_link(const Element& element, std::string_view base) {
  const std::string_view href = element.value("href");
  return {written(element),
          href,
          resolve_href(base, href),
          element.value("rel"),
          element.value("media-type"),
          element.value("properties"),
          element.value("refines")};
}

void read_metadata_children(const Element& parent, std::string_view base, Metadata& metadata) {
  for (const Element& child : parent.children) {
    const bool ours = child.name.ns == parent.name.ns;
    if (child.name.ns == Ns::dc || (ours && child.name.local == "meta")) {
      metadata.entries.push_back(read_meta(child));
    } else if (ours && child.name.local == "link") {
      metadata.links.push_back(read_link(child, base));
    } else if (ours && is_one_of(child.name.local, {"dc-metadata", "x-metadata"})) {
      read_metadata_children(child, base, metadata);  // OPF 2.0.1 §2.2: deprecated wrappers
    }
  }
}

Item read_item(const Element& element, std::string_view base) {
  const std::string_view href = element.value("href");
  return {written(element),
          href,
          resolve_href(base, href),
          element.value("media-type"),
          element.value("properties"),
          element.value("fallback"),
          element.value("media-overlay")};
}

Itemref read_itemref(const Element& element, std::string_view /*base*/) {
  return {written(element), element.value("idref"), element.value("properties"),
          element.value("linear") != "no"};
}

GuideReference read_guide_reference(const Element& element, std::string_view base) {
  const std::string_view href = element.value("href");
  return {written(element), element.value("type"), element.value("title"), href,
          resolve_href(base, href)};
}

Binding read_binding(const Element& element, std::string_view /*base*/) {
  return {written(element), element.value("media-type"), element.value("handler")};
}

template <typename T>
std::vector<T> read_each(const Element& parent, std::string_view name, std::string_view base,
                         T (*read)(const Element&, std::string_view)) {
  const auto elements = parent.children_named(parent.name.ns, name);
  std::vector<T> values;
  values.reserve(elements.size());
  for (const Element* element : elements) values.push_back(read(*element, base));
  return values;
}

Collection read_collection(const Element& element, std::string_view base) {
  const Element* metadata = element.child(element.name.ns, "metadata");
  return {written(element), element.value("role"),
          metadata == nullptr ? Metadata{} : read_metadata(*metadata, base),
          read_each(element, "collection", base, read_collection),
          read_each(element, "link", base, read_link)};
}

void read_sections(const Element& root, Package& package) {
  const Ns ns = root.name.ns;
  const std::string_view base = package.path;
  if (const Element* found = root.child(ns, "metadata")) {
    package.metadata = read_metadata(*found, base);
  }
  if (const Element* found = root.child(ns, "manifest")) {
    package.manifest = {written(*found), read_each(*found, "item", base, read_item)};
  }
  if (const Element* found = root.child(ns, "spine")) {
    package.spine = {written(*found), found->value("toc"),
                     found->value("page-progression-direction"),
                     read_each(*found, "itemref", base, read_itemref)};
  }
  if (const Element* found = root.child(ns, "guide")) {
    package.guide = {written(*found), read_each(*found, "reference", base, read_guide_reference)};
  }
  if (const Element* found = root.child(ns, "bindings")) {
    package.bindings = read_each(*found, "mediaType", base, read_binding);
  }
  package.collections = read_each(root, "collection", base, read_collection);
}

Package::Index index_of(const Package& package) {
  Package::Index index;
  for (std::size_t i = 0; i < package.manifest.items.size(); ++i) {
    const Item& item = package.manifest.items[i];
    if (!item.id.empty()) index.items_by_id.emplace(item.id, i);
    if (!item.element->has("href")) continue;
    index.items_by_path.emplace(item.target.path, i);
    if (auto normal = nfc_if_different(item.target.path)) index.items_by_path.emplace(*normal, i);
  }
  for (std::size_t i = 0; i < package.spine.items.size(); ++i) {
    const std::string_view idref = package.spine.items[i].idref;
    if (!idref.empty()) index.itemrefs_by_idref.emplace(idref, i);
  }
  for (std::size_t i = 0; i < package.metadata.entries.size(); ++i) {
    const Href refined = resolve_href(package.path, package.metadata.entries[i].refines);
    if (refined.path == package.path && refined.fragment) {
      index.refinements[*refined.fragment].push_back(i);
    }
  }
  return index;
}

}  // namespace

void reindex(Package& package) { package.index = index_of(package); }

Metadata read_metadata(const Element& element, std::string_view base_path) {
  Metadata metadata{written(element)};
  read_metadata_children(element, base_path, metadata);
  return metadata;
}

Package read_package(xml::Document document, std::string path) {
  const Element& root = document.root();
  Package package{written(root), std::move(document), std::move(path), root.value("version")};
  if (root.name.ns == Ns::oeb || package.version_text.starts_with('1') ||
      package.version_text.starts_with('2')) {
    package.version = EpubVersion::epub2;
  }
  if (root.is(Ns::opf, "package") || package.is_oeb()) read_sections(root, package);
  reindex(package);
  return package;
}

}  // namespace octavo::opf
