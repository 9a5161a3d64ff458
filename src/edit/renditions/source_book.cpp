#include "edit/renditions/source_book.hpp"

#include <utility>

#include "base/strings.hpp"
#include "edit/fonts.hpp"
#include "edit/package_editor.hpp"
#include "publication/reading/book.hpp"
#include "renditions/list.hpp"

namespace octavo::edit {

void ClearFiles::copy(const std::string& path, const ClearFiles& from, std::string_view from_path) {
  draft.copy(path, from.draft, from_path);
  if (const container::Obfuscation* method = lookup(from.fonts, from_path))
    fonts.emplace(path, *method);
}

void ClearFiles::seal() {
  if (fonts.empty()) return;
  std::map<container::Obfuscation, std::vector<std::string>> by_method;
  for (const auto& [path, method] : std::exchange(fonts, {})) by_method[method].push_back(path);
  const std::string identifier = publication_of(draft).metadata().identifier;
  for (const auto& [method, paths] : by_method) obfuscate_fonts(draft, paths, identifier, method);
}

SourceBook::SourceBook(const Draft& draft)
    : publication(publication_of(draft)), files{draft}, content_paths(draft.paths()) {
  require_clear(draft);
  const std::optional<std::string> mapping = renditions::mapping_path_of(publication);
  std::erase_if(content_paths, [&](const std::string& path) {
    return path == container::mimetype_path || path.starts_with(container::meta_inf_folder) ||
           path == mapping;
  });
  for (const container::EncryptedFile& file : read_encryption(draft).files) {
    if (!draft.has(file.path)) continue;
    files.draft.put(file.path, publication.read(file.path));
    files.fonts.emplace(file.path, *container::obfuscation_named(file.algorithm));
  }
}

Publication publication_of(const Draft& draft) {
  return reading::Book::publish(std::make_shared<reading::Book>(archive_of(draft), ""));
}

void copy_meta_inf(const SourceBook& source, ClearFiles& output) {
  for (const std::string& path : source.files.draft.paths()) {
    const bool is_outdated =
        is_one_of(path, {container::container_xml_path, container::encryption_xml_path,
                         container::metadata_xml_path, container::signatures_xml_path,
                         "META-INF/manifest.xml"});
    if (path.starts_with(container::meta_inf_folder) && !is_outdated)
      output.copy(path, source.files, path);
  }
}

void note_signatures(const SourceBook& source, std::vector<std::string>& warnings) {
  if (source.files.draft.has(container::signatures_xml_path)) {
    warnings.emplace_back("the signatures are left out, as they do not hold for the new book");
  }
}

}  // namespace octavo::edit
