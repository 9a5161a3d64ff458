#include "publication/recovery/find_packages.hpp"

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::recovery {
namespace {

bool is_named_as_package(std::string_view path) {
  return equals_ignoring_case(extension_of(path), "opf") && !file_name_of(path).starts_with("._");
}

std::vector<std::string> declared_packages(const container::ContainerXml& container_xml,
                                           const LinkFinder& links, Log& log) {
  const auto note = [&log](const std::string& message) {
    log.add({RecoveryKind::package, std::string(container::container_xml_path), message});
  };
  std::vector<std::string> paths;
  StringSet seen;
  for (const container::ContainerLink& rootfile : container_xml.rootfiles) {
    const bool typed = rootfile.media_type == media_type::package;
    if (!typed && !is_named_as_package(rootfile.path)) continue;
    const std::string_view written = rootfile.element->value("full-path");
    const auto found = links.find("", written);
    if (!found) {
      note(fmt::format(R"(the rootfile "{}" is not in the book)", written));
      continue;
    }
    const std::string& path = found->entry->path;
    if (!found->exact) note(fmt::format(R"(the rootfile "{}" is taken to mean {})", written, path));
    if (!typed)
      note(fmt::format("{} is taken for a package document despite its media type", path));
    if (seen.insert(path).second) paths.push_back(path);
  }
  return paths;
}

}  // namespace

std::vector<std::string> files_named_as_packages(const container::Container& container) {
  std::vector<std::string> paths;
  for (const container::Entry& entry : container.entries()) {
    if (is_named_as_package(entry.path) && container.find(entry.path) == &entry) {
      paths.push_back(entry.path);
    }
  }
  return paths;
}

std::vector<std::string> find_packages(const container::Container& container,
                                       const container::ContainerXml& container_xml,
                                       const LinkFinder& links, Log& log) {
  std::vector<std::string> paths = declared_packages(container_xml, links, log);
  if (!paths.empty()) return paths;

  paths = files_named_as_packages(container);
  if (paths.empty() && !container_xml.packages().empty()) {
    fail(ErrorCode::damaged,
         "the book is incomplete or cut off: its package document {} is missing",
         container_xml.packages().front()->path);
  }
  if (paths.empty()) fail(ErrorCode::not_epub, "it is not an EPUB: it has no package document");
  if (paths.size() > 1) {
    fail(ErrorCode::damaged, "{} does not say which package document is the book's: {}",
         container::container_xml_path, join(paths, ", "));
  }
  log.add(RecoveryKind::package, container::container_xml_path,
          "no package document is named here, so the only one is read: {}", paths.front());
  return paths;
}

}  // namespace octavo::recovery
