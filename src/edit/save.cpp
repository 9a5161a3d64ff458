#include "edit/save.hpp"

#include <algorithm>
#include <iterator>
#include <system_error>
#include <utility>

#include "base/fail.hpp"
#include "container/zip_archive.hpp"
#include "container/zip_writer.hpp"
#include "edit/clock.hpp"
#include "edit/folder_output.hpp"
#include "edit/void_signatures.hpp"

namespace octavo::edit {
namespace {

namespace fs = std::filesystem;

bool is_in_place(const Destination& destination, const fs::path& input) {
  std::error_code missing;
  return destination.in_place || (fs::is_regular_file(input, missing) &&
                                  fs::equivalent(destination.output, input, missing));
}

/// A symbolic link stays one: it is the file behind it that is replaced.
fs::path behind_links(const fs::path& path) {
  std::error_code missing;
  fs::path real = fs::canonical(path, missing);
  return missing ? path : real;
}

void write_draft(const Draft& draft, container::PendingFile& file, unsigned jobs) {
  const std::vector<Draft::File> files = draft.files();
  std::vector<container::ZipItem> items;
  items.reserve(files.size());
  for (const auto& [path, source, entry, recompress] : files) {
    items.push_back({path, source.get(), entry, recompress, path == container::mimetype_path});
  }
  const auto* archive = dynamic_cast<const container::ZipArchive*>(draft.origin());
  container::write_zip(items, file,
                       {.time = source_date().value_or(std::chrono::sys_seconds()),
                        .comment = archive ? archive->directory().comment : "",
                        .jobs = jobs});
}

}  // namespace

Draft open_draft(const fs::path& input, const Destination& destination, const Limits& limits) {
  require_usable(destination, input);
  return Draft(container::open_container(input, limits));
}

void require_usable(const Destination& destination, const fs::path& input) {
  if (destination.in_place && (input.empty() || !destination.output.empty())) {
    fail(ErrorCode::invalid_argument,
         "only a book that was read can be written in place, and then to no other output");
  }
  if (is_in_place(destination, input)) return;
  if (destination.output.empty()) {
    fail(ErrorCode::invalid_argument, "say where to write, with --output FILE or --in-place");
  }
  const std::string output = destination.output.string();
  std::error_code missing;
  if (!fs::exists(fs::symlink_status(output, missing))) return;
  if (!fs::is_regular_file(output, missing)) {
    fail(ErrorCode::io, "cannot write {}: it is not a regular file", output);
  }
  if (!destination.force) fail(ErrorCode::output_exists, "{} exists; --force replaces it", output);
}

WriteResult save(const Draft& draft, const Destination& destination, const fs::path& input,
                 unsigned jobs) {
  require_usable(destination, input);
  const bool in_place = is_in_place(destination, input);
  WriteResult result{.changed = draft.changed()};
  if (in_place && !result.changed) return result;
  if (result.changed && draft.origin() != nullptr) {
    warn_of_void_signatures(draft, result.warnings);
    warn_of_dropped_twins(*draft.origin(), result.warnings);
  }

  std::error_code missing;
  if (in_place && fs::is_directory(input, missing)) {
    update_folder(draft, input);
    return result;
  }
  container::PendingFile file(behind_links(in_place ? input : destination.output));
  const auto* archive = dynamic_cast<const container::ZipArchive*>(draft.origin());
  if (result.changed || archive == nullptr || input.empty()) {
    write_draft(draft, file, jobs);
  } else {
    const container::SharedBytes bytes = container::open_file(input);
    file.append(*container::stream_of(bytes, 0, bytes->size()));
  }
  file.commit();
  return result;
}

void warn_of_dropped_twins(const container::Container& origin, std::vector<std::string>& warnings) {
  for (const container::Entry& entry : origin.entries()) {
    const container::Entry* first = origin.find(entry.path);
    if (first != nullptr && first != &entry && first->crc != entry.crc) {
      warnings.push_back(fmt::format("the book has two files {}; the first is kept", entry.path));
    }
  }
}

WriteResult with_warnings(std::vector<std::string> warnings, WriteResult result) {
  std::ranges::move(result.warnings, std::back_inserter(warnings));
  return {result.changed, std::move(warnings)};
}

}  // namespace octavo::edit
