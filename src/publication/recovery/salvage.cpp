#include "publication/recovery/salvage.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "container/folder.hpp"
#include "container/open_source.hpp"
#include "container/zip_archive.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/entry_names.hpp"
#include "publication/recovery/zip_scan.hpp"

namespace octavo::recovery {
namespace {

/// The files of a folder under other paths.
class RenamedFolder final : public container::Container {
 public:
  RenamedFolder(std::unique_ptr<Container> stored, std::vector<container::Entry> entries,
                std::vector<const container::Entry*> originals)
      : Container(std::move(entries), stored->limits()),
        stored_(std::move(stored)),
        originals_(std::move(originals)) {}

  [[nodiscard]] std::unique_ptr<container::Stream> open(
      const container::Entry& entry) const override {
    return stored_->open(*originals_[index_of(entry)]);
  }

 private:
  std::unique_ptr<Container> stored_;
  std::vector<const container::Entry*> originals_;
};

bool are_paths_of(const container::Container& container, const std::vector<std::string>& paths) {
  return std::ranges::equal(container.entries(), paths, {}, &container::Entry::path);
}

std::unique_ptr<container::Container> with_intended_paths(
    std::unique_ptr<container::Container> folder, Log& log) {
  std::vector<std::string> paths = intended_paths(*folder, log);
  if (are_paths_of(*folder, paths)) return folder;
  std::vector<container::Entry> entries;
  std::vector<const container::Entry*> originals;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    if (paths[i].empty()) continue;
    originals.push_back(&folder->entries()[i]);
    entries.push_back({std::move(paths[i]), originals.back()->size});
  }
  return std::make_unique<RenamedFolder>(std::move(folder), std::move(entries),
                                         std::move(originals));
}

/// A directory may be whole and yet useless: its offsets are wrong, or it is that of a ZIP file
/// which is stored inside this one.
bool fits_its_file(const container::ZipDirectory& directory, const container::ByteSource& file) {
  if (directory.headers.empty()) return !container::read_local_header(file, 0);
  const auto [first, last] =
      std::ranges::minmax_element(directory.headers, {}, &container::CentralHeader::local_offset);
  const auto is_container_xml = [](const auto& header) {
    return header.name == container::container_xml_path;
  };
  const bool is_inner = first->local_offset > 0 && container::read_local_header(file, 0) &&
                        std::ranges::none_of(directory.headers, is_container_xml);
  return !is_inner && container::read_local_header(file, first->local_offset) &&
         container::read_local_header(file, last->local_offset);
}

std::optional<container::ZipDirectory> own_directory(const container::ByteSource& file,
                                                     const Limits& limits) {
  try {
    container::ZipDirectory directory = container::read_zip_directory(file, limits);
    if (fits_its_file(directory, file)) return directory;
  } catch (const Error& error) {
    if (error.code() != ErrorCode::not_epub && error.code() != ErrorCode::damaged) throw;
  }
  return std::nullopt;
}

container::ZipDirectory usable_directory(const container::ByteSource& file, const Limits& limits,
                                         Log& log) {
  if (auto directory = own_directory(file, limits)) {
    if (directory->trailing_bytes > 0) {
      log.add(RecoveryKind::archive, "", "what follows the end of the ZIP file is ignored");
    }
    return std::move(*directory);
  }
  // A large file of some other kind is not searched to its end.
  constexpr std::uint64_t longest_prelude = 65536;
  const bool starts_as_zip =
      file.read(0, std::min(longest_prelude, file.size())).find(container::zip::local_signature) !=
      std::string::npos;
  if (!starts_as_zip) fail(ErrorCode::not_epub, "it is not an EPUB: it is not a ZIP file");
  log.add(RecoveryKind::archive, "",
          "the ZIP directory is lost or damaged, and is rebuilt from the entries");
  return rebuild_zip_directory(file, limits, log);
}

void note_doubled_entries(const container::Container& container, Log& log) {
  for (const container::Entry& entry : container.entries()) {
    if (!entry.is_folder() && container.find(entry.path) != &entry) {
      log.add(RecoveryKind::archive, entry.path,
              "it is stored more than once, and the first is read");
    }
  }
}

bool holds_epub_media_type(const container::Container& container, const container::Entry& entry) {
  try {
    return entry.size == media_type::epub.size() && container.read(entry) == media_type::epub;
  } catch (const Error&) {
    return false;  // the book can be read without it
  }
}

/// `zip` is the same container, or null for a folder.
void note_mimetype_faults(const container::Container& container, const container::ZipArchive* zip,
                          Log& log) {
  const auto note = [&log](std::string_view fault) {
    log.add(RecoveryKind::mimetype, container::mimetype_path, "{}, but the book is read as an EPUB",
            fault);
  };
  const container::Entry* entry = container.find(container::mimetype_path);
  if (entry == nullptr) return note("it is missing");
  if (!holds_epub_media_type(container, *entry)) note("it does not hold just application/epub+zip");
  if (zip == nullptr) return;
  const container::CentralHeader& header = zip->central_header(*entry);
  if (header.local_offset != 0) note("it is not at the start of the ZIP file");
  if (header.method != container::zip::stored) note("it is compressed");
  const auto local = container::read_local_header(zip->file(), header.local_offset);
  if (local && !local->extra.empty()) note("it has an extra field");
}

}  // namespace

std::unique_ptr<container::Container> salvage(const Source& book, const Limits& limits, Log& log) {
  if (!container::is_unpacked(book)) return salvage_zip(container::bytes_of(book), limits, log);
  auto folder = with_intended_paths(container::open_folder(book.path(), limits), log);
  note_doubled_entries(*folder, log);
  note_mimetype_faults(*folder, nullptr, log);
  return folder;
}

std::unique_ptr<container::Container> salvage_zip(const container::SharedBytes& file,
                                                  const Limits& limits, Log& log) {
  auto zip =
      std::make_unique<container::ZipArchive>(file, usable_directory(*file, limits, log), limits);
  if (zip->first_with_odd_name() != nullptr) {
    log.add(RecoveryKind::archive, "",
            R"(a leading "/", and "." and ".." segments in file names are resolved)");
  }
  if (std::vector<std::string> paths = intended_paths(*zip, log); !are_paths_of(*zip, paths)) {
    container::ZipDirectory directory = zip->directory();
    for (std::size_t i = 0; i < paths.size(); ++i) directory.headers[i].name = std::move(paths[i]);
    std::erase_if(directory.headers, [](const auto& header) { return header.name.empty(); });
    zip = std::make_unique<container::ZipArchive>(file, std::move(directory), limits);
  }
  note_doubled_entries(*zip, log);
  note_mimetype_faults(*zip, zip.get(), log);
  return zip;
}

}  // namespace octavo::recovery
