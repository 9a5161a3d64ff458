#include "edit/meta/metadata_edit.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/fail.hpp"
#include "edit/meta/cover.hpp"
#include "edit/meta/dialect.hpp"
#include "edit/meta/echoes.hpp"
#include "edit/meta/terms.hpp"
#include "edit/meta/values.hpp"
#include "edit/meta/verification.hpp"
#include "edit/save.hpp"
#include "syntax/prefixes.hpp"

namespace octavo::edit {
namespace {

void declare_prefixes(PackageEditor& editor, const std::map<std::string, std::string>& prefixes) {
  if (!editor.is_epub3()) return;  // the names of EPUB 2 are only names
  const xml::Element& root = *editor.package().element;
  const PrefixList declared = parse_prefixes(root.value("prefix"));
  std::string list(root.value("prefix"));
  for (const auto& [prefix, url] : prefixes) {
    const auto old = std::ranges::find(declared.mappings, prefix, &PrefixMapping::prefix);
    if (old == declared.mappings.end()) {
      list += fmt::format(" {}: {}", prefix, url);
    } else if (old->url != url) {
      fail(ErrorCode::invalid_argument, "the prefix {} stands for {} already", prefix, old->url);
    }
  }
  if (list != root.value("prefix")) editor.splices().set_attribute(root, "prefix", trim(list));
  editor.commit();
}

/// OEBPS 1 wrote dc:Title. Readers take that for dc:title, so an edit of the title has to as well.
void lower_capitals(PackageEditor& editor, const MetadataEdit& edit) {
  StringSet edited;
  for (const auto* values : {&edit.remove, &edit.set, &edit.add}) {
    for (const MetadataValue& value : *values) edited.emplace(plain_name(value.name));
  }
  for (const opf::Meta& entry : editor.package().metadata.entries) {
    const std::string lower = to_lower(entry.name);
    if (entry.kind == opf::Meta::Kind::dublin_core && lower != entry.name &&
        edited.contains(lower)) {
      editor.splices().rename(*entry.element, xml::qualify(entry.element->name.prefix(), lower));
    }
  }
  editor.commit();
}

std::string chosen_package(const Draft& draft, const std::string& rendition) {
  const std::vector<std::string> paths = package_paths(draft);
  if (rendition.empty()) return paths.front();
  if (std::ranges::find(paths, rendition) != paths.end()) return rendition;
  fail(ErrorCode::not_found, "the book has no rendition {}, only {}", rendition, join(paths, ", "));
}

}  // namespace

std::vector<std::string> edit_metadata(PackageEditor& editor, const MetadataEdit& edit) {
  const Draft before = editor.draft();
  lower_capitals(editor, edit);
  const opf::Package old_package = editor.package();
  std::vector<std::string> warnings;
  warn_of_unknown_terms(edit.set, warnings);
  warn_of_unknown_terms(edit.add, warnings);
  declare_prefixes(editor, edit.prefixes);
  remove_values(editor, edit.remove, warnings);
  set_values(editor, edit.set, warnings);
  add_values(editor, edit.add);
  if (!edit.cover_bytes.empty()) {
    set_cover(editor, Source::from_memory(edit.cover_bytes, "the image"), warnings);
  } else if (!edit.cover.empty()) {
    set_cover(editor, edit.cover, warnings);
  }
  require_effect(editor, edit, warnings);
  if (!editor.draft().changed()) return warnings;

  if (editor.is_epub3() &&
      std::ranges::count(edit.set, "dcterms:modified", &MetadataValue::name) == 0) {
    editor.touch();
    editor.commit();
  }
  follow_package(editor, old_package, warnings);
  require_no_new_error(before, editor);
  warn_if_made_invalid(before, editor.draft(), edit, warnings);
  return warnings;
}

}  // namespace octavo::edit

namespace octavo {

WriteResult edit_metadata(const Source& book, const MetadataEdit& edit,
                          const Destination& destination, const OpenOptions& options) {
  edit::Draft draft = edit::open_draft(book, destination, options.limits);
  edit::PackageEditor editor(draft, edit::chosen_package(draft, options.rendition));
  std::vector<std::string> warnings = edit::edit_metadata(editor, edit);
  return edit::with_warnings(std::move(warnings), edit::save(draft, destination, book));
}

WriteResult edit_metadata(const std::filesystem::path& book, const MetadataEdit& edit,
                          const Destination& destination, const OpenOptions& options) {
  return edit_metadata(Source(book), edit, destination, options);
}

}  // namespace octavo
