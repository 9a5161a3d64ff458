#include <algorithm>
#include <cstdint>
#include <utility>

#include "base/fail.hpp"
#include "container/blocks.hpp"
#include "container/entry_name.hpp"
#include "container/file_sink.hpp"
#include "container/inflate.hpp"
#include "container/open_source.hpp"
#include "container/true_sizes.hpp"
#include "edit/folder_output.hpp"
#include "edit/fonts.hpp"
#include "edit/package_editor.hpp"
#include "edit/save.hpp"
#include "octavo/pack.hpp"
#include "platform/paths.hpp"
#include "platform/pending_file.hpp"
#include "syntax/path.hpp"

namespace octavo {
namespace {

namespace fs = std::filesystem;
using edit::Draft;

void deobfuscate_fonts(Draft& draft) {
  const auto archive = edit::archive_of(draft);
  const container::EncryptionXml encryption = edit::read_encryption(draft);
  std::vector<const container::EncryptedFile*> cleared;
  for (const container::EncryptedFile& file : encryption.files) {
    const container::Entry* entry = archive->container().find(file.path);
    const auto key = entry == nullptr ? std::nullopt : archive->font_key(*entry);
    if (!key) continue;
    std::string font = archive->container().read(*entry);
    key->apply(font);
    draft.put(file.path, std::move(font));
    cleared.push_back(&file);
  }
  edit::remove_encryption_entries(draft, encryption, cleared);
}

void copy_file(const Draft& draft, const std::string& path, container::ByteSink& sink,
               std::vector<std::string>& warnings) {
  std::uint32_t crc = 0;
  container::for_each_block(*draft.open(path), [&](std::string_view block) {
    crc = container::crc_of(block, crc);
    sink.append(block);
  });
  if (!draft.changed(path) && draft.origin()->find(path)->crc.value_or(crc) != crc) {
    warnings.push_back(fmt::format("{} may be damaged: it does not have its stated CRC", path));
  }
}

void write_files(const Draft& draft, const fs::path& root, std::vector<std::string>& warnings) {
  for (const std::string& path : draft.paths()) {
    container::FileSink file(edit::make_way(root, path), container::FileSink::Sync::no);
    copy_file(draft, path, file, warnings);
    file.commit();
  }
}

/// Resolving has made such a name harmless, but whoever wrote it meant some other place.
void refuse_names_that_lead_out(const container::Container& book) {
  const auto* archive = dynamic_cast<const container::ZipArchive*>(&book);
  if (archive == nullptr) return;
  for (const container::CentralHeader& header : archive->directory().headers) {
    if (!header.name.ends_with('/') && container::resolve_entry_name(header.name).leads_out)
      edit::require_inner_path(header.name);
  }
}

Draft files_to_unpack(const Source& book, const UnpackOptions& options) {
  Draft draft(container::with_true_sizes(container::open_source(book, options.limits)));
  refuse_names_that_lead_out(*draft.origin());
  const std::vector<std::string> paths = draft.paths();
  std::ranges::for_each(paths, edit::require_inner_path);
  const auto is_of_a_book = [](std::string_view path) {
    return file_name_of(path) == "container.xml" || extension_of(path) == "opf";
  };
  if (std::ranges::none_of(paths, is_of_a_book))
    fail(ErrorCode::not_epub, "{} is no EPUB: it has no package document", book.name());
  if (options.deobfuscate_fonts) deobfuscate_fonts(draft);
  return draft;
}

}  // namespace

WriteResult unpack(const Source& book, const fs::path& folder, const UnpackOptions& options) {
  const Draft draft = files_to_unpack(book, options);
  WriteResult result{.changed = true};
  edit::warn_of_dropped_twins(*draft.origin(), result.warnings);
  if (!platform::is_taken(folder)) {
    platform::PendingFolder pending(folder);
    write_files(draft, pending.path(), result.warnings);
    pending.commit();
  } else if (!platform::is_folder(folder)) {
    fail(ErrorCode::output_exists, "{} exists, and is no folder", folder.string());
  } else if (options.force || platform::is_empty_folder(folder)) {
    write_files(draft, folder, result.warnings);
  } else {
    fail(ErrorCode::output_exists, "{} is not empty; --force writes into it", folder.string());
  }
  return result;
}

WriteResult unpack(const fs::path& book, const fs::path& folder, const UnpackOptions& options) {
  return unpack(Source(book), folder, options);
}

UnpackedFiles unpack_files(const Source& book, const UnpackOptions& options) {
  const Draft draft = files_to_unpack(book, options);
  std::uint64_t size = 0;
  for (const std::string& path : draft.paths()) size += draft.size_of(path);
  if (size > options.limits.parsed_size) {
    refuse("what is to be unpacked into memory", "parsed-size", options.limits.parsed_size);
  }
  UnpackedFiles result;
  edit::warn_of_dropped_twins(*draft.origin(), result.warnings);
  for (const std::string& path : draft.paths()) {
    container::MemorySink sink;
    copy_file(draft, path, sink, result.warnings);
    result.files.emplace(path, std::move(sink).take());
  }
  return result;
}

}  // namespace octavo
