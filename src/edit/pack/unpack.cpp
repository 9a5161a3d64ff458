#include <algorithm>
#include <cstdint>
#include <system_error>
#include <utility>

#include "base/fail.hpp"
#include "container/blocks.hpp"
#include "container/inflate.hpp"
#include "container/open_source.hpp"
#include "container/pending_file.hpp"
#include "edit/folder_output.hpp"
#include "edit/fonts.hpp"
#include "edit/package_editor.hpp"
#include "edit/save.hpp"
#include "octavo/pack.hpp"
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
    container::PendingFile file(edit::make_way(root, path), container::PendingFile::Sync::no);
    copy_file(draft, path, file, warnings);
    file.commit();
  }
}

void write_new_folder(const Draft& draft, fs::path folder, std::vector<std::string>& warnings) {
  if (!folder.has_filename()) folder = folder.parent_path();
  const fs::path staging = container::temporary_name_beside(folder);
  try {
    fs::create_directories(staging);
    write_files(draft, staging, warnings);
    fs::rename(staging, folder);
  } catch (...) {
    std::error_code less_urgent;
    fs::remove_all(staging, less_urgent);
    throw;
  }
}

Draft files_to_unpack(const Source& book, const UnpackOptions& options) {
  Draft draft(container::open_source(book, options.limits));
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
  try {
    if (!fs::exists(fs::symlink_status(folder))) {
      write_new_folder(draft, folder, result.warnings);
    } else if (!fs::is_directory(folder)) {
      fail(ErrorCode::output_exists, "{} exists, and is no folder", folder.string());
    } else if (options.force || fs::is_empty(folder)) {
      write_files(draft, folder, result.warnings);
    } else {
      fail(ErrorCode::output_exists, "{} is not empty; --force writes into it", folder.string());
    }
  } catch (const fs::filesystem_error& error) {
    fail(ErrorCode::io, "cannot write {}: {}", folder.string(), error.code().message());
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
