#include "edit/draft.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "base/encoding.hpp"
#include "base/fail.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "container/zip_archive.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {
namespace {

/// The bytes of one new file.
class HeldFile final : public container::Container {
 public:
  HeldFile(std::string_view path, std::string bytes, const Limits& limits)
      : Container({{.path = std::string(path), .size = bytes.size()}}, limits),
        bytes_(container::hold_bytes(std::move(bytes))) {}

  [[nodiscard]] std::unique_ptr<container::Stream> open(
      const container::Entry& entry) const override {
    return container::stream_of(bytes_, 0, entry.size);
  }

 private:
  container::SharedBytes bytes_;
};

class DraftView final : public container::Container {
 public:
  DraftView(std::vector<Draft::File> files, const Limits& limits)
      : Container(entries_of(files), limits), files_(std::move(files)) {}

  [[nodiscard]] std::unique_ptr<container::Stream> open(
      const container::Entry& entry) const override {
    const Draft::File& file = files_[index_of(entry)];
    return file.source->open(*file.entry);
  }

 private:
  static std::vector<container::Entry> entries_of(const std::vector<Draft::File>& files) {
    std::vector<container::Entry> entries;
    entries.reserve(files.size());
    for (const Draft::File& file : files) {
      entries.push_back(
          {file.path, file.entry->size, file.recompress ? std::nullopt : file.entry->crc});
    }
    return entries;
  }

  [[nodiscard]] std::string read_whole(const container::Entry& entry) const override {
    const Draft::File& file = files_[index_of(entry)];
    return file.source->read(*file.entry);
  }

  std::vector<Draft::File> files_;
};

Draft::File held_file(std::string_view path, std::string bytes, const Limits& limits) {
  const auto held = std::make_shared<HeldFile>(path, std::move(bytes), limits);
  return {.path = std::string(path), .source = held, .entry = held->entries().data()};
}

bool holds(const container::Container& container, const container::Entry& entry,
           std::string_view bytes) {
  try {
    return entry.size == bytes.size() && container.open(entry)->take(bytes.size()) == bytes;
  } catch (const Error&) {
    return false;  // a damaged file is being replaced
  }
}

std::string encode_like(const DecodedText& stored, std::string text) {
  if (!stored.converted || stored.encoding == "UTF-8") return text;
  const auto declared = declared_encoding(text);
  // Unless a byte-order mark says otherwise, a file that now declares no encoding is UTF-8.
  const bool stays = stored.encoding.starts_with("UTF-") || declared == stored.encoding;
  if (!stays) return text;
  if (auto bytes = convert_encoding(text, "UTF-8", stored.encoding)) return std::move(*bytes);
  if (declared) {
    text.replace(static_cast<std::size_t>(declared->data() - text.data()), declared->size(),
                 "UTF-8");
  }
  return text;
}

}  // namespace

Draft::Draft(std::shared_ptr<const container::Container> source)
    : limits_(source->limits()), origin_(std::move(source)) {
  const bool keeps_folders = dynamic_cast<const container::ZipArchive*>(origin_.get()) != nullptr;
  for (const container::Entry& entry : origin_->entries()) {
    if ((keeps_folders || !entry.is_folder()) && !has(entry.path)) {
      place({.path = entry.path, .source = origin_, .entry = &entry});
    }
  }
}

std::vector<std::string> Draft::paths() const {
  std::vector<std::string> paths;
  for (const auto& file : files_) {
    if (file && !file->entry->is_folder()) paths.push_back(file->path);
  }
  return paths;
}

std::string Draft::unused_path(std::string_view path) const {
  const auto is_taken = [&](std::string_view name) {
    const int* count = lookup(folded_paths_, fold_case(name));
    return count != nullptr && *count > 0;
  };
  const std::string_view extension = extension_of(path);
  const std::size_t stem = path.size() - (extension.empty() ? 0 : extension.size() + 1);
  std::string candidate(path);
  for (int number = 2; is_taken(candidate); ++number) {
    candidate = fmt::format("{}-{}{}", path.substr(0, stem), number, path.substr(stem));
  }
  return candidate;
}

std::string Draft::read(std::string_view path) const {
  const File& file = at(path);
  return file.source->read(*file.entry);
}

std::unique_ptr<container::Stream> Draft::open(std::string_view path) const {
  const File& file = at(path);
  return file.source->open(*file.entry);
}

std::string Draft::read_text(std::string_view path) const { return decode_text(read(path)).text; }

xml::Document Draft::parse(std::string_view path) const {
  DecodedText decoded = decode_text(read(path));
  if (!decoded.converted) {
    fail(ErrorCode::damaged, "{} cannot be read as {}", path, decoded.encoding);
  }
  xml::Document document = xml::Document::parse(std::move(decoded.text), limits_);
  if (document.error()) {
    fail(ErrorCode::damaged, "{} is not well-formed ({}); try `octavo fix` first", path,
         document.error()->reason);
  }
  return document;
}

void Draft::put(std::string_view path, std::string bytes) {
  if (has(path) && holds(*at(path).source, *at(path).entry, bytes)) return;
  const container::Entry* original = origin_ && changed(path) ? origin_->find(path) : nullptr;
  if (original != nullptr && holds(*origin_, *original, bytes)) {
    place({.path = std::string(path), .source = origin_, .entry = original});
  } else {
    place(held_file(path, std::move(bytes), limits_));
  }
}

void Draft::put_text(std::string_view path, std::string text) {
  put(path, has(path) ? encode_like(decode_text(read(path)), std::move(text)) : std::move(text));
}

void Draft::apply(std::string_view path, const xml::Splices& splices) {
  if (!splices.empty()) put_text(path, splices.apply());
}

void Draft::copy(std::string_view path, const Draft& from, std::string_view from_path) {
  File file = from.at(from_path);
  file.path = path;
  place(std::move(file));
}

void Draft::rename(std::string_view from, std::string_view to) {
  if (from == to) return;
  if (has(to)) fail(ErrorCode::invalid_argument, "cannot rename {}: {} exists", from, to);
  const std::size_t position = position_of(from);
  --folded_paths_[fold_case(from)];
  ++folded_paths_[fold_case(to)];
  index_.erase(index_.find(from));
  index_.emplace(to, position);
  files_[position]->path = to;
}

void Draft::remove(std::string_view path) {
  const std::size_t position = position_of(path);
  --folded_paths_[fold_case(path)];
  index_.erase(index_.find(path));
  files_[position].reset();
}

void Draft::recompress(std::string_view path) {
  files_[position_of(path)]->recompress = true;
  repack();
}

bool Draft::changed(std::string_view path) const {
  const container::Entry* original = origin_ ? origin_->find(path) : nullptr;
  return original != (has(path) ? at(path).entry : nullptr);
}

bool Draft::changed() const {
  if (repack_ || !origin_) return true;
  const auto differs = [&](std::string_view path) { return changed(path); };
  const auto file_differs = [&](const container::Entry& entry) {
    return !entry.is_folder() && differs(entry.path);
  };
  return std::ranges::any_of(origin_->entries(), file_differs) ||
         std::ranges::any_of(paths(), differs);
}

std::vector<Draft::File> Draft::files() const {
  std::unordered_set<std::string_view> folders;
  for (const auto& file : files_) {
    if (!file || file->entry->is_folder()) continue;
    std::string_view folder = folder_of(file->path);
    while (!folder.empty() && folders.insert(folder).second) {
      folder = folder_of(folder.substr(0, folder.size() - 1));
    }
  }
  std::vector<File> files{
      held_file(container::mimetype_path, std::string(media_type::epub), limits_)};
  for (const auto& file : files_) {
    if (!file || file->path == container::mimetype_path) continue;
    if (!file->entry->is_folder() || folders.contains(file->path)) files.push_back(*file);
  }
  return files;
}

std::unique_ptr<container::Container> Draft::view() const {
  return std::make_unique<DraftView>(files(), limits_);
}

std::size_t Draft::position_of(std::string_view path) const {
  const std::size_t* position = lookup(index_, path);
  if (position == nullptr) fail(ErrorCode::not_found, "the book has no file {}", path);
  return *position;
}

void Draft::place(File file) {
  const auto [slot, is_new] = index_.try_emplace(file.path, files_.size());
  if (is_new) {
    files_.emplace_back();
    ++folded_paths_[fold_case(file.path)];
  }
  files_[slot->second] = std::move(file);
}

}  // namespace octavo::edit
