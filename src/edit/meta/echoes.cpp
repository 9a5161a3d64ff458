#include "edit/meta/echoes.hpp"

#include <algorithm>
#include <string_view>

#include <fmt/core.h>

#include "edit/clock.hpp"
#include "edit/dublin_core.hpp"
#include "edit/fonts.hpp"
#include "edit/meta/dialect.hpp"
#include "octavo/names.hpp"
#include "publication/media_types.hpp"
#include "publication/rendering.hpp"
#include "publication/vocabularies.hpp"

namespace octavo::edit {
namespace {

/// What other files repeat of a package.
struct Echoed {
  explicit Echoed(const opf::Package& package)
      : language(first_value(package.metadata, "language")),
        layout(to_string(opf::Rendering(package).of_book().layout)) {
    if (const opf::Meta* unique = package.unique_identifier()) identifier = unique->value;
    if (const opf::Meta* main = main_title(package)) title = collapse_spaces(main->value);
  }

  std::string identifier;
  std::string title;
  std::string language;
  std::string layout;
};

void follow_with_fonts(PackageEditor& editor, const opf::Package& before,
                       std::string_view identifier) {
  if (const opf::Meta* old = before.unique_identifier())
    rekey_fonts(editor.draft(), old->value, identifier);
  const auto kept = editor.package().metadata.dc("identifier");
  for (const opf::Meta* other : before.metadata.dc("identifier")) {
    if (std::ranges::find(kept, other->value, &opf::Meta::value) == kept.end()) {
      rekey_adobe_fonts(editor.draft(), other->value, identifier);
    }
  }
}

void follow_in_ncx(Draft& draft, const std::string& path, const Echoed& was, const Echoed& now) {
  // The identifier has to be the package's. A stale title is no reason to refuse an edit.
  const bool must = now.identifier != was.identifier;
  if (must && read_encryption(draft).find(path) != nullptr) require_clear(draft);
  const xml::Document ncx =
      must ? draft.parse(path) : xml::Document::parse(draft.read_text(path), draft.limits());
  if (ncx.error()) return;
  const xml::Ns ns = ncx.root().name.ns;
  xml::Splices splices(ncx.text());
  for (const xml::Element* meta : ncx.root().descendants_named(ns, "meta")) {
    if (must && meta->value("name") == "dtb:uid")
      splices.set_attribute(*meta, "content", now.identifier);
  }
  const xml::Element* title = ncx.root().child(ns, "docTitle");
  const xml::Element* text = title == nullptr ? nullptr : title->child(ns, "text");
  if (text != nullptr && now.title != was.title && collapse_spaces(text->text) == was.title)
    splices.set_text(*text, now.title);
  draft.apply(path, splices);
}

/// A label is the title, and in a merged book perhaps more in brackets. Any other was chosen.
std::string label_after(std::string_view label, const Echoed& was, const Echoed& now) {
  const bool is_title =
      !was.title.empty() && (label == was.title || label.starts_with(was.title + " ("));
  return is_title ? now.title + std::string(label.substr(was.title.size())) : std::string(label);
}

void follow_in_rootfile(Draft& draft, std::string_view package_path, const Echoed& was,
                        const Echoed& now) {
  const container::ContainerXml container =
      container::read_container_xml(draft.parse(container::container_xml_path));
  xml::Splices splices(container.document.text());
  for (const container::ContainerLink& rootfile : container.rootfiles) {
    if (rootfile.path != package_path) continue;
    for (const auto& [name, value] : rootfile.element->attributes) {
      std::string updated(value);
      if (name.is(xml::Ns::rendition, "label")) updated = label_after(value, was, now);
      if (name.is(xml::Ns::rendition, "language") && value == was.language) updated = now.language;
      if (name.is(xml::Ns::rendition, "layout") && value == was.layout) updated = now.layout;
      if (updated != value) splices.set_attribute(*rootfile.element, name.qualified, updated);
    }
  }
  draft.apply(container::container_xml_path, splices);
}

// Multiple-Rendition Publications 1.1: a change to any rendition makes a new release of the whole.
void follow_in_shared_metadata(PackageEditor& editor, const Echoed& was, const Echoed& now,
                               bool is_default, std::vector<std::string>& warnings) {
  constexpr std::string_view path = container::metadata_xml_path;
  Draft& draft = editor.draft();
  const xml::Document document = xml::Document::parse(draft.read_text(path), draft.limits());
  if (document.error()) {
    warnings.push_back(fmt::format("{} is not well-formed, and stays as it was", path));
    return;
  }
  const std::string_view stated = editor.package().metadata.primary_value("dcterms:modified");
  const opf::PrefixMap prefixes(document.root());
  xml::Splices splices(document.text());
  for (const opf::Meta& entry : opf::read_metadata(document.root(), path).entries) {
    std::string updated(entry.value);
    if (entry.refines.empty() && prefixes.term_of(vocabulary::dcterms, entry.name) == "modified") {
      updated = stated.empty() ? modification_time() : std::string(stated);
    }
    if (is_default && entry.is_dc("identifier") && entry.value == was.identifier)
      updated = now.identifier;
    if (is_default && entry.is_dc("title") && entry.value == was.title) updated = now.title;
    if (updated != entry.value) splices.set_text(*entry.element, updated);
  }
  draft.apply(path, splices);
}

}  // namespace

void follow_package(PackageEditor& editor, const opf::Package& before,
                    std::vector<std::string>& warnings) {
  Draft& draft = editor.draft();
  const opf::Package& after = editor.package();
  const Echoed was(before);
  const Echoed now(after);
  // Every rendition has the key of the default one.
  const bool is_default = after.path == package_paths(draft).front();
  if (is_default) follow_with_fonts(editor, before, now.identifier);
  if (now.identifier != was.identifier || now.title != was.title) {
    for (const opf::Item& item : after.manifest.items) {
      if (item.media_type == media_type::ncx && draft.has(item.target.path))
        follow_in_ncx(draft, item.target.path, was, now);
    }
  }
  follow_in_rootfile(draft, after.path, was, now);
  if (draft.has(container::metadata_xml_path))
    follow_in_shared_metadata(editor, was, now, is_default, warnings);
}

}  // namespace octavo::edit
