#include "edit/meta/metadata_edit.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/fail.hpp"
#include "edit/fonts.hpp"
#include "edit/meta/cover.hpp"
#include "edit/meta/values.hpp"
#include "edit/save.hpp"
#include "octavo/check.hpp"
#include "publication/media_types.hpp"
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

std::string unique_identifier_of(const opf::Package& package) {
  const opf::Meta* identifier = package.unique_identifier();
  return identifier == nullptr ? "" : std::string(identifier->value);
}

void update_ncx(Draft& draft, const std::string& path, std::string_view identifier) {
  const xml::Document ncx = draft.parse(path);
  xml::Splices splices(ncx.text());
  for (const xml::Element* meta : ncx.root().descendants_named(ncx.root().name.ns, "meta")) {
    if (meta->value("name") == "dtb:uid") splices.set_attribute(*meta, "content", identifier);
  }
  draft.apply(path, splices);
}

void follow_identifiers(PackageEditor& editor, const opf::Package& before) {
  Draft& draft = editor.draft();
  const opf::Package& after = editor.package();
  const std::string identifier = unique_identifier_of(after);
  // Every rendition has the key of the default one.
  if (after.path == package_paths(draft).front()) {
    if (before.unique_identifier() != nullptr)
      rekey_fonts(draft, unique_identifier_of(before), identifier);
    const auto kept = after.metadata.dc("identifier");
    for (const opf::Meta* other : before.metadata.dc("identifier")) {
      if (std::ranges::find(kept, other->value, &opf::Meta::value) == kept.end()) {
        rekey_adobe_fonts(draft, other->value, identifier);
      }
    }
  }
  if (identifier == unique_identifier_of(before)) return;
  const container::EncryptionXml encryption = read_encryption(draft);
  for (const opf::Item& item : after.manifest.items) {
    if (item.media_type != media_type::ncx || !draft.has(item.target.path)) continue;
    if (encryption.find(item.target.path) != nullptr) require_clear(draft);
    update_ncx(draft, item.target.path, identifier);
  }
}

std::vector<Finding> package_errors(const opf::Package& package, std::string bytes,
                                    const Limits& limits) {
  auto findings = check_bytes(std::move(bytes), {.mode = CheckMode::package,
                                                 .document_version = package.version,
                                                 .limits = limits})
                      .findings;
  std::erase_if(findings,
                [](const Finding& finding) { return finding.severity < Severity::error; });
  return findings;
}

void require_no_new_error(const Draft& before, const PackageEditor& editor) {
  const opf::Package& package = editor.package();
  std::map<const Rule*, int> allowance;
  for (const Finding& old : package_errors(package, before.read(package.path), before.limits()))
    ++allowance[old.rule];
  for (const Finding& error :
       package_errors(package, editor.draft().read(package.path), before.limits())) {
    if (allowance[error.rule]-- == 0) {
      fail(ErrorCode::invalid_argument, "the edit would make the book invalid: {}", error.message);
    }
  }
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
  const opf::Package old_package = editor.package();
  std::vector<std::string> warnings;
  declare_prefixes(editor, edit.prefixes);
  remove_values(editor, edit.remove, warnings);
  set_values(editor, edit.set, warnings);
  add_values(editor, edit.add);
  if (!edit.cover_bytes.empty()) {
    set_cover(editor, Source::from_memory(edit.cover_bytes, "the image"), warnings);
  } else if (!edit.cover.empty()) {
    set_cover(editor, edit.cover, warnings);
  }
  if (!editor.draft().changed()) return warnings;

  follow_identifiers(editor, old_package);
  if (editor.is_epub3() &&
      std::ranges::count(edit.set, "dcterms:modified", &MetadataValue::name) == 0) {
    editor.touch();
    editor.commit();
  }
  require_no_new_error(before, editor);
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
