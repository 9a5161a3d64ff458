// The Open Container Format (EPUB 3.3 §4).
#include "check/catalogue/container.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "base/byte_order.hpp"
#include "base/scanning.hpp"
#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/musts.hpp"
#include "check/catalogue/references.hpp"
#include "check/content/hints.hpp"
#include "check/grammar/datatypes.hpp"
#include "check/musts/musts.hpp"
#include "check/musts/overlooked.hpp"
#include "container/obfuscation.hpp"
#include "syntax/language_tag.hpp"
#include "syntax/path.hpp"

namespace octavo::checker {
namespace {

/// APPNOTE §4.3.16: the numbers of this disk, and of the one where the directory starts.
void check_single_disk(const container::ZipArchive& archive, const Findings& findings) {
  constexpr std::size_t record_size = 22;
  const container::ZipDirectory& directory = archive.directory();
  const std::uint64_t from_end = record_size + directory.comment.size() + directory.trailing_bytes;
  if (from_end > archive.file().size()) return;
  const std::string record = archive.file().read(archive.file().size() - from_end, record_size);
  const auto names_other_disk = [&](std::size_t at) {
    const std::uint64_t disk = little_endian(record, at, 2);
    return disk != 0 && disk != 0xFFFF;  // The latter stands for a number of ZIP64.
  };
  if (record.starts_with(container::zip::end_signature) &&
      (names_other_disk(4) || names_other_disk(6)))
    findings.add(rule::zip_file_split, nowhere);
}

/// The folders of a book, by their parent and their folded name.
class FolderTree {
 public:
  explicit FolderTree(const Findings& findings) : findings_(findings) {}

  /// Enters the folders of `path`, and gives the number of the innermost. The root has 0.
  std::size_t enter(std::string_view path) {
    const std::string_view folder = folder_of(path);
    if (std::exchange(latest_folder_, folder) == folder) return latest_;
    latest_ = 0;
    for (std::size_t begin = 0; begin < folder.size();) {
      const std::size_t end = folder.find('/', begin);
      latest_ = enter(latest_, folder.substr(0, end));
      begin = end + 1;
    }
    return latest_;
  }

  void check_file(std::size_t parent, std::string_view path) const {
    if (!has_folders_[parent]) return;
    if (const Folder* same = lookup(folders_, key_of(parent, path)))
      findings_.add(rule::folder_name_duplicate, nowhere, path, same->path);
  }

 private:
  struct Folder {
    std::size_t number;
    std::string_view path;
  };
  using Place = std::pair<std::size_t, std::string>;

  static Place key_of(std::size_t parent, std::string_view path) {
    const std::string_view name = file_name_of(path);
    return {parent, std::ranges::all_of(name, is_ascii) ? to_lower(name) : fold_case(name)};
  }

  std::size_t enter(std::size_t parent, std::string_view path) {
    const auto [found, is_new] =
        folders_.try_emplace(key_of(parent, path), Folder{has_folders_.size(), path});
    Folder& folder = found->second;
    if (is_new) {
      has_folders_[parent] = true;
      has_folders_.push_back(false);
      check_name(path);
    } else if (file_name_of(folder.path) != file_name_of(path)) {
      const auto [one, other] = std::minmax(folder.path, path);
      findings_.add(rule::folder_name_duplicate, nowhere, one, other);
    }
    return folder.number;
  }

  void check_name(std::string_view path) const {
    const std::string_view name = file_name_of(path);
    if (name.size() <= 255 && (!name.ends_with('.') || name == "." || name == "..")) return;
    Overlooked overlooked;
    overlooked.findings().add(
        name.size() > 255 ? rule::file_name_too_long : rule::file_name_ends_with_dot, nowhere,
        path);
    overlooked.pass_on(rule::folder_name_fault, findings_);
  }

  const Findings& findings_;
  std::map<Place, Folder> folders_;
  std::vector<bool> has_folders_{false};  ///< By number.
  std::string_view latest_folder_;
  std::size_t latest_ = 0;
};

void check_folder_names(const container::Container& container, const Findings& findings) {
  FolderTree tree(findings);
  std::vector<std::size_t> parents;
  for (const container::Entry& entry : container.entries())
    parents.push_back(tree.enter(entry.path));
  for (std::size_t i = 0; const container::Entry& entry : container.entries()) {
    if (!entry.is_folder()) tree.check_file(parents[i], entry.path);
    ++i;
  }
}

void check_container_xml_musts(const BookContext& book) {
  const Findings findings = book.findings.in(container::container_xml_path);
  Hints hints(book.container);
  for (const container::ContainerLink& link : book.container_xml.links) {
    const xml::Element& element = *link.element;
    if (!element.has("href")) continue;
    const Href target = resolve_href("", element.value("href"));
    if (!target.is_local() || target.leaks || target.has_query || target.fragment) {
      findings.add(rule::container_link_not_relative, element.span, element.value("href"));
    } else if (book.container.find(link.path) == nullptr && element.value("rel") != "mapping") {
      findings.add(rule::overlooked_missing_file, element.span, link.path,
                   hints.for_file(link.path));
    }
  }
  for (const container::ContainerLink& rootfile : book.container_xml.rootfiles) {
    const std::string_view language = rootfile.element->value(xml::Ns::rendition, "language");
    if (grammar::is_xsd_language(language) && !is_language_tag(language)) {
      findings.add(rule::language_tag_malformed, rootfile.element->span, "rendition:language",
                   language);
    }
  }
}

bool is_reserved_file(std::string_view path) {
  return path == container::mimetype_path ||
         (drop_prefix(path, container::meta_inf_folder) &&
          is_one_of(path, {"container.xml", "encryption.xml", "manifest.xml", "metadata.xml",
                           "rights.xml", "signatures.xml"}));
}

void check_obfuscated_file(const container::EncryptedFile& file, bool is_unlisted,
                           const Findings& findings) {
  const auto method = container::obfuscation_named(file.algorithm);
  const Span span = file.reference->span;
  if (method == container::Obfuscation::adobe)
    findings.add(rule::obfuscation_of_adobe, span, file.path);
  if (method != container::Obfuscation::idpf) return;
  if (const xml::Element* key = file.element->child(xml::Ns::xmldsig, "KeyInfo"))
    findings.add(rule::obfuscation_key_given, key->span, file.path);
  if (is_unlisted) findings.add(rule::obfuscated_file_not_listed, span, file.path);
}

void check_encryption_musts(const BookContext& book, std::span<const opf::Package> packages) {
  const Findings findings = book.findings.in(container::encryption_xml_path);
  StringSet package_paths;
  StringSet listed;
  for (const opf::Package& package : packages) {
    package_paths.insert(package.path);
    for (const opf::Item& item : package.manifest.items) listed.insert(to_nfc(item.target.path));
  }
  for (const container::EncryptedFile& file : book.encryption.files) {
    if (is_reserved_file(file.path) || package_paths.contains(file.path)) {
      findings.add(rule::reserved_file_encrypted, file.reference->span, file.path);
    } else if (packages.front().version == EpubVersion::epub3) {
      const bool exists = book.container.find(file.path) != nullptr;
      check_obfuscated_file(file, exists && !listed.contains(to_nfc(file.path)), findings);
    }
  }
  const xml::Element& root = book.encryption.document.root();
  for (const xml::Element* each : root.descendants_named(xml::Ns::compression, "Compression")) {
    if (each->value("Method") == "8" && each->value("OriginalLength") == "0")
      findings.add(rule::original_length_zero, each->span);
  }
}

}  // namespace

void check_container_musts(const BookContext& book, std::span<const opf::Package> packages) {
  if (const auto* archive = dynamic_cast<const container::ZipArchive*>(&book.container))
    check_single_disk(*archive, book.findings);
  check_folder_names(book.container, book.findings);
  check_container_xml_musts(book);
  if (!book.encryption.files.empty()) check_encryption_musts(book, packages);
}

void check_zip_version(const container::ZipHeader& local, const Findings& findings) {
  const unsigned version = local.version_needed & 0xFFU;  // The other byte may name a system.
  if (version != 20 && version != 45 && (version != 10 || local.method != container::zip::stored))
    findings.add(rule::zip_version_wrong, nowhere, version);
}

}  // namespace octavo::checker
