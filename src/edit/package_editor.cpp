#include "edit/package_editor.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "container/meta_inf.hpp"
#include "edit/clock.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {

std::vector<std::string> package_paths(const Draft& draft) {
  if (!draft.has(container::container_xml_path)) {
    fail(ErrorCode::not_epub, "it has no {}, so it is no EPUB", container::container_xml_path);
  }
  const container::ContainerXml container =
      container::read_container_xml(draft.parse(container::container_xml_path));
  std::vector<std::string> paths;
  StringSet seen;
  for (const container::ContainerLink* rootfile : container.packages()) {
    if (seen.insert(rootfile->path).second) paths.push_back(rootfile->path);
  }
  if (paths.empty()) fail(ErrorCode::damaged, "{} names no package", container::container_xml_path);
  return paths;
}

std::shared_ptr<const reading::Archive> archive_of(const Draft& draft) {
  return std::make_shared<reading::Archive>([&](recovery::Log& /*log*/) { return draft.view(); },
                                            "");
}

PackageEditor::PackageEditor(Draft& draft, std::string path) : draft_(&draft) {
  package_.path = std::move(path);
  read();
}

std::string PackageEditor::new_id(std::string_view stem) {
  std::string base(stem);
  std::ranges::replace_if(base, [](char c) { return !is_alnum(c) && c != '.' && c != '_'; }, '-');
  if (base.empty() || !is_alpha(base.front())) base.insert(0, "id-");
  std::string id = base;
  while (!ids_.try_emplace(id, 1).second) id = fmt::format("{}-{}", base, ++ids_[base]);
  return id;
}

std::string PackageEditor::id_of(const opf::Written& written) {
  if (!written.id.empty()) return std::string(written.id);
  const auto [slot, is_new] = new_ids_.try_emplace(written.element);
  if (is_new) {
    slot->second = new_id(written.element->name.local);
    splices_.set_attribute(*written.element, "id", slot->second);
  }
  return slot->second;
}

std::string PackageEditor::qualified(xml::Ns ns, std::string_view local) {
  for (const xml::Element* scope :
       {wrapper("dc-metadata"), package_.metadata.element, package_.element}) {
    if (scope == nullptr) continue;
    for (const xml::Binding& binding : scope->bindings) {
      if (binding.uri == xml::uri_of(ns) && !binding.prefix.empty()) {
        return xml::qualify(binding.prefix, local);
      }
    }
  }
  const std::string_view prefix = ns == xml::Ns::dc ? "dc" : "opf";
  splices_.set_attribute(*package_.metadata.element, xml::qualify("xmlns", prefix),
                         xml::uri_of(ns));
  return xml::qualify(prefix, local);
}

std::string PackageEditor::property_meta(std::string_view property, std::string_view value,
                                         std::string_view refined_id,
                                         std::string_view scheme) const {
  const std::string refines = refined_id.empty() ? "" : fmt::format("#{}", refined_id);
  return xml::text_element(
      own_name("meta"), {{"refines", refines}, {"property", property}, {"scheme", scheme}}, value);
}

std::string PackageEditor::legacy_meta(std::string_view name, std::string_view content) const {
  return xml::empty_element(own_name("meta"), {{"name", name}, {"content", content}});
}

void PackageEditor::add_dublin_core(std::string_view markup) {
  const xml::Element* parent = wrapper("dc-metadata");
  splices_.append_child(parent ? *parent : *package_.metadata.element, markup);
}

void PackageEditor::add_meta(std::string_view markup) {
  const xml::Element* parent = wrapper("x-metadata");
  splices_.append_child(parent ? *parent : *package_.metadata.element, markup);
}

void PackageEditor::remove_with_refinements(const opf::Written& written) {
  std::vector<const opf::Written*> doomed{&written};
  while (!doomed.empty()) {
    const opf::Written* next = doomed.back();
    doomed.pop_back();
    splices_.remove(*next->element);
    if (next->id.empty() || !removed_ids_.insert(next->id).second) continue;
    for (const opf::Meta* meta : package_.refinements_of(next->id)) doomed.push_back(meta);
  }
}

void PackageEditor::touch() {
  const auto modified = package_.metadata.primary("dcterms:modified");
  if (modified.empty()) {
    add_meta(property_meta("dcterms:modified", modification_time()));
  } else {
    splices_.set_text(*modified.front()->element, modification_time());
  }
}

std::string PackageEditor::add_item(std::string_view path, std::string_view media_type,
                                    std::string_view properties) {
  std::string id = new_id(file_name_of(path));
  splices_.append_child(
      *package_.manifest.element,
      xml::empty_element(own_name("item"), {{"id", id},
                                            {"href", relative_url(package_.path, path)},
                                            {"media-type", media_type},
                                            {"properties", properties}}));
  return id;
}

void PackageEditor::add_remote_item(std::string_view url, std::string_view media_type) {
  splices_.append_child(
      *package_.manifest.element,
      xml::empty_element(own_name("item"),
                         {{"id", new_id("remote")}, {"href", url}, {"media-type", media_type}}));
}

void PackageEditor::set_property(const opf::Written& written, std::string_view property,
                                 bool present) {
  const auto old = words(written.element->value("properties"));
  auto& properties =
      new_properties_.try_emplace(written.element, old.begin(), old.end()).first->second;
  if (!present) {
    std::erase(properties, property);
  } else if (std::ranges::find(properties, property) == properties.end()) {
    properties.emplace_back(property);
  }
}

void PackageEditor::commit() {
  for (const auto& [element, properties] : new_properties_) {
    if (std::ranges::equal(properties, words(element->value("properties")))) continue;
    if (properties.empty()) {
      splices_.remove_attribute(*element, "properties");
    } else {
      splices_.set_attribute(*element, "properties", join(properties, " "));
    }
  }
  for (const opf::Link& link : package_.metadata.links) {
    if (link.refines.starts_with('#') && removed_ids_.contains(link.refines.substr(1))) {
      remove_with_refinements(link);
    }
  }
  if (!splices_.empty()) {
    draft_->apply(package_.path, splices_);
    *this = PackageEditor(*draft_, package_.path);
  }
}

void PackageEditor::read() {
  package_ = opf::read_package(draft_->parse(package_.path), package_.path);
  if (!package_.metadata.element || !package_.manifest.element || !package_.spine.element) {
    fail(ErrorCode::damaged, "{} lacks its metadata, manifest or spine", package_.path);
  }
  splices_ = xml::Splices(package_.document.text());
  ids_.try_emplace(std::string(package_.id), 1);
  for (const xml::Element* element : package_.element->descendants()) {
    ids_.try_emplace(std::string(element->value("id")), 1);
  }
}

std::string PackageEditor::own_name(std::string_view local) const {
  return xml::qualify(package_.metadata.element->name.prefix(), local);
}

// OPF 2.0.1 §2.2: a book may still have these two deprecated elements, and then nothing else.
const xml::Element* PackageEditor::wrapper(std::string_view local) const {
  const auto& children = package_.metadata.element->children;
  for (std::size_t i = 0; i < std::min<std::size_t>(children.size(), 2); ++i) {
    if (children[i].name.local == local) return &children[i];
  }
  return nullptr;
}

reading::Book read_draft(const PackageEditor& editor) {
  return {archive_of(editor.draft()), editor.package().path};
}

}  // namespace octavo::edit
