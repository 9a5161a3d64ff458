#include "publication/recovery/entry_names.hpp"

#include <algorithm>
#include <utility>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "publication/recovery/find_packages.hpp"
#include "publication/recovery/legacy_text.hpp"
#include "syntax/path.hpp"

namespace octavo::recovery {
namespace {

using Paths = std::vector<std::string>;

/// The names of the files that the package documents refer to, folded. They are not yet known to be
/// well-formed, so every quoted string counts.
StringSet names_in_packages(const container::Container& stored) {
  constexpr std::size_t most_packages = 8;
  Paths packages = files_named_as_packages(stored);
  packages.resize(std::min(packages.size(), most_packages));
  StringSet names;
  for (const std::string& package : packages) {
    const std::string text = replace_all(decode_text(stored.read(package)).text, "'", "\"");
    for (const std::string_view quoted : split(text, '"')) {
      names.insert(fold_case(from_mixed_bytes(percent_decode(file_name_of(quoted)))));
    }
  }
  return names;
}

/// A ZIP file does not say in which code page its names are, but the manifest has them too.
std::string code_page_of(const std::vector<std::string*>& legacy,
                         const container::Container& stored) {
  const StringSet wanted = names_in_packages(stored);
  std::string best = "CP437";  // APPNOTE, appendix D
  std::ptrdiff_t most_found = 0;
  for (const char* code_page : {"CP437", "CP850", "CP1252", "CP852", "CP1250", "CP866", "CP1251",
                                "CP932", "GB18030", "CP950", "CP949", "MACINTOSH"}) {
    const auto found = std::ranges::count_if(legacy, [&](const std::string* path) {
      const auto name = convert_encoding(*path, code_page, "UTF-8");
      return name && wanted.contains(fold_case(file_name_of(replace_all(*name, "\\", "/"))));
    });
    if (found > most_found) best = code_page;
    most_found = std::max(most_found, found);
  }
  return best;
}

void decode_legacy_names(Paths& paths, const container::Container& stored, Log& log) {
  std::vector<std::string*> legacy;
  for (std::string& path : paths) {
    if (!is_utf8(path)) legacy.push_back(&path);
  }
  if (legacy.empty()) return;
  const std::string code_page = code_page_of(legacy, stored);
  for (std::string* path : legacy) {
    *path = convert_encoding(*path, code_page, "UTF-8").value_or(from_mixed_bytes(*path));
  }
  log.add(RecoveryKind::archive, "", "file names that are not UTF-8 are read as {}", code_page);
}

void straighten_slashes(std::string& path, Log& log) {
  if (contains(path, "\\")) {
    std::ranges::replace(path, '\\', '/');
    log.add(RecoveryKind::archive, "", "backslashes in file names are read as slashes");
  }
  if (!path.starts_with('/') && !contains(path, "./") && !contains(path, "//")) return;
  auto segments = split(path, '/');
  std::erase_if(segments,
                [](std::string_view segment) { return segment.empty() || segment == "."; });
  std::string plain = join(segments, "/") + (path.ends_with('/') && !segments.empty() ? "/" : "");
  if (plain == path) return;
  path = std::move(plain);
  log.add(RecoveryKind::archive, "", R"(empty and "." segments in file names are left out)");
}

/// The folders that have a file at `landmark`, in any case.
std::vector<std::string_view> folders_with(const Paths& paths, std::string_view landmark) {
  std::vector<std::string_view> folders;
  for (const std::string_view path : paths) {
    if (path.size() < landmark.size() || path.starts_with("__MACOSX/")) continue;
    const std::string_view folder = path.substr(0, path.size() - landmark.size());
    if (folder == folder_of(folder) && equals_ignoring_case(path.substr(folder.size()), landmark)) {
      folders.push_back(folder);
    }
  }
  return folders;
}

void leave_top_folder(Paths& paths, Log& log) {
  auto roots = folders_with(paths, container::container_xml_path);
  if (roots.empty()) roots = folders_with(paths, container::mimetype_path);
  if (roots.size() != 1 || roots.front().empty()) return;
  const std::string root(roots.front());
  StringSet inside;
  for (const std::string& path : paths) {
    if (path.starts_with(root)) inside.insert(path.substr(root.size()));
  }
  for (std::string& path : paths) {
    if (path.starts_with(root)) {
      path.erase(0, root.size());
    } else if (inside.contains(path) || root.starts_with(path)) {
      path.clear();
    }
  }
  log.add(RecoveryKind::archive, "", "the book is inside the folder {}, which is read as its root",
          root);
}

void restore_reserved_names(Paths& paths, Log& log) {
  for (const std::string_view reserved :
       {container::mimetype_path, container::container_xml_path, container::encryption_xml_path,
        container::signatures_xml_path, container::metadata_xml_path, container::rights_xml_path}) {
    const auto is_alike = [reserved](const std::string& path) {
      return equals_ignoring_case(path, reserved);
    };
    const auto found = std::ranges::find_if(paths, is_alike);
    if (found == paths.end() || *found == reserved || std::any_of(found + 1, paths.end(), is_alike))
      continue;
    log.add(RecoveryKind::archive, "", "{} is read as {}", *found, reserved);
    *found = reserved;
  }
}

}  // namespace

Paths intended_paths(const container::Container& stored, Log& log) {
  Paths paths;
  paths.reserve(stored.entries().size());
  for (const container::Entry& entry : stored.entries()) paths.push_back(entry.path);
  decode_legacy_names(paths, stored, log);
  for (std::string& path : paths) straighten_slashes(path, log);
  leave_top_folder(paths, log);
  restore_reserved_names(paths, log);
  return paths;
}

}  // namespace octavo::recovery
