#include "edit/save.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/fail.hpp"
#include "container/file_sink.hpp"
#include "container/open_source.hpp"
#include "container/true_sizes.hpp"
#include "container/zip_archive.hpp"
#include "container/zip_writer.hpp"
#include "edit/clock.hpp"
#include "edit/folder_output.hpp"
#include "edit/void_signatures.hpp"
#include "platform/paths.hpp"

namespace octavo::edit {
namespace {

namespace fs = std::filesystem;

bool is_in_place(const Destination& destination, const fs::path& input) {
  return destination.in_place ||
         (platform::is_file(input) && platform::is_same_file(destination.output, input));
}

void write_draft(const Draft& draft, container::ByteSink& file, unsigned jobs) {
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

void write_or_copy(const Draft& draft, const std::optional<Source>& input,
                   container::ByteSink& file, unsigned jobs) {
  if (draft.changed() || !input || container::is_unpacked(*input))
    return write_draft(draft, file, jobs);
  const container::SharedBytes bytes = container::bytes_of(*input);
  file.append(*container::stream_of(bytes, 0, bytes->size()));
}

fs::path path_of(const std::optional<Source>& input) { return input ? input->path() : fs::path(); }

}  // namespace

fs::path behind_links(const fs::path& path) { return platform::real_path(path).value_or(path); }

Draft open_draft(const Source& input, const Destination& destination, const Limits& limits) {
  require_usable(destination, input);
  return draft_of(input, limits);
}

Draft draft_of(const Source& input, const Limits& limits) {
  return Draft(container::verified(container::open_source(input, limits)));
}

void require_usable(const Destination& destination, const std::optional<Source>& input) {
  if (destination.in_memory) {
    if (!destination.in_place && destination.output.empty()) return;
    fail(ErrorCode::invalid_argument, "a book that is written into memory goes to no file as well");
  }
  if (destination.in_place && (path_of(input).empty() || !destination.output.empty())) {
    fail(ErrorCode::invalid_argument,
         "only a book that was read from a path can be written in place, and then to no other "
         "output");
  }
  if (is_in_place(destination, path_of(input))) return;
  if (destination.output.empty()) {
    fail(ErrorCode::invalid_argument, "say where to write, with --output FILE or --in-place");
  }
  const std::string output = destination.output.string();
  if (!platform::is_taken(output)) return;
  if (!platform::is_file(output)) {
    fail(ErrorCode::io, "cannot write {}: it is not a regular file", output);
  }
  if (!destination.force) fail(ErrorCode::output_exists, "{} exists; --force replaces it", output);
}

WriteResult save(const Draft& draft, const Destination& destination,
                 const std::optional<Source>& input, unsigned jobs) {
  require_usable(destination, input);
  const bool in_place = is_in_place(destination, path_of(input));
  WriteResult result{.changed = draft.changed()};
  if (in_place && !result.changed) return result;
  if (result.changed && draft.origin() != nullptr) {
    warn_of_void_signatures(draft, result.warnings);
    warn_of_dropped_twins(*draft.origin(), result.warnings);
  }

  if (destination.in_memory) {
    container::MemorySink sink;
    write_or_copy(draft, input, sink, jobs);
    result.bytes = std::move(sink).take();
  } else if (in_place && container::is_unpacked(*input)) {
    update_folder(draft, input->path());
  } else {
    container::FileSink file(behind_links(in_place ? input->path() : destination.output));
    write_or_copy(draft, input, file, jobs);
    file.commit();
  }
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
  result.warnings = std::move(warnings);
  return result;
}

}  // namespace octavo::edit
