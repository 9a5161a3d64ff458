#include "check/book.hpp"

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "check/catalogue/container.hpp"
#include "check/container/entry_reader.hpp"
#include "check/container/file_names.hpp"
#include "check/container/meta_inf_rules.hpp"
#include "check/container/zip_file.hpp"
#include "check/driver.hpp"
#include "check/multiple_renditions/renditions.hpp"
#include "check/musts/musts.hpp"
#include "check/package/package.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

ResourceContext package_resource(const BookContext& book, const container::Entry& entry,
                                 EpubVersion version) {
  return {book.options,        version,
          Profile::none,       entry.path,
          media_type::package, book.findings.in(entry.path)};
}

/// The package documents of a book, all judged by the version of the first. None, with a finding,
/// if that states no version.
std::vector<opf::Package> read_packages(const BookContext& book,
                                        std::span<const container::Entry* const> entries,
                                        EntryReader& reader) {
  for (const container::Entry* entry : entries) reader.reserve_parsed(*entry);
  std::vector<DecodedText> sources;
  std::optional<EpubVersion> version;
  for (const container::Entry* entry : entries) {
    sources.push_back(decode_text(reader.read(*entry).value_or("")));
    const auto stated =
        check_package_version(package_resource(book, *entry, EpubVersion::epub3), sources.back());
    if (sources.size() == 1) version = stated;
  }
  std::vector<opf::Package> packages;
  for (std::size_t i = 0; version && i < entries.size(); ++i) {
    packages.push_back(check_package_document(package_resource(book, *entries[i], *version),
                                              std::move(sources[i])));
  }
  return packages;
}

void check_publication(BookContext& book, std::string_view file_name, EntryReader& reader,
                       Memo* memo) {
  const auto packages = read_packages(book, find_package_documents(book, reader), reader);
  if (packages.empty()) return;
  const opf::Package& first = packages.front();
  if (const opf::Meta* identifier = first.unique_identifier()) book.identifier = identifier->value;

  check_file_extension(file_name, first.version, book.findings);
  check_meta_inf(book, first.version, reader);
  check_container_musts(book, packages);
  report_damage(book.findings, rule::unreadable_file,
                [&] { check_multiple_renditions(book, packages); });
  for (const opf::Package& package : packages) check_rendition(book, package, reader, memo);
  check_undeclared_files(book, packages);
}

}  // namespace

std::unique_ptr<container::Container> open_checked_zip(const container::SharedBytes& file,
                                                       const Limits& limits,
                                                       const Findings& findings) {
  std::unique_ptr<container::ZipArchive> archive;
  report_damage(findings, rule::unreadable_file,
                [&] { archive = container::open_zip(file, limits); });
  if (!archive) check_zip_start(*file, findings);
  return archive;
}

void check_book(BookContext book, std::string_view file_name, Memo* memo) {
  const container::Container& container = book.container;
  const Findings& findings = book.findings;
  if (const auto* archive = dynamic_cast<const container::ZipArchive*>(&container)) {
    check_zip_start(archive->file(), findings);
    if (!check_zip_directory(*archive, findings)) return;
  }
  check_mimetype_file(container, findings);
  for (const container::Entry& entry : container.entries()) {
    if (!entry.is_folder()) check_file_name(entry.path, nowhere, findings);
  }
  check_duplicate_paths(container, findings);
  check_empty_folders(container, findings);

  EntryReader reader(container, findings);
  check_publication(book, file_name, reader, memo);
  reader.verify_the_rest(book.options.jobs);
}

}  // namespace octavo::checker
