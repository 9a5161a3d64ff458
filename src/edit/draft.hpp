#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "container/container.hpp"
#include "xml/splice.hpp"
#include "xml/tree.hpp"

namespace octavo::edit {

/// A book being edited. It holds only the bytes that changed: the other files stay where they are,
/// in one container or several, until the draft is saved (see save.hpp). Copies are cheap and
/// independent. Asking for a path that it lacks throws Error.
class Draft {
 public:
  /// A file, or a folder entry of a ZIP file, and where its bytes are.
  struct File {
    std::string path;
    std::shared_ptr<const container::Container> source;
    const container::Entry* entry = nullptr;
    bool recompress = false;
  };

  /// With no files.
  explicit Draft(const Limits& limits = {}) : limits_(limits) {}
  /// With the files of `source`, the first of each path.
  explicit Draft(std::shared_ptr<const container::Container> source);

  [[nodiscard]] const Limits& limits() const { return limits_; }
  /// What it started from, or null.
  [[nodiscard]] const container::Container* origin() const { return origin_.get(); }

  [[nodiscard]] bool has(std::string_view path) const { return index_.contains(path); }
  /// Of the files, in order.
  [[nodiscard]] std::vector<std::string> paths() const;
  /// `path`, or if that is taken (in any case of letters) the like of "nav-2.xhtml".
  [[nodiscard]] std::string unused_path(std::string_view path) const;

  [[nodiscard]] std::uint64_t size_of(std::string_view path) const { return at(path).entry->size; }
  [[nodiscard]] std::string read(std::string_view path) const;
  [[nodiscard]] std::unique_ptr<container::Stream> open(std::string_view path) const;
  /// As UTF-8 (see decode_text).
  [[nodiscard]] std::string read_text(std::string_view path) const;
  /// Throws Error if it is not well-formed, or its encoding is unknown.
  [[nodiscard]] xml::Document parse(std::string_view path) const;

  /// Adds a file at the end, or replaces it where it stands. The bytes that it had are no change.
  void put(std::string_view path, std::string bytes);
  /// Stores UTF-8 `text` in the encoding that the file had. If that cannot hold the text, the file
  /// becomes UTF-8 and says so.
  void put_text(std::string_view path, std::string text);
  /// `splices` are edits to read_text(path).
  void apply(std::string_view path, const xml::Splices& splices);
  /// Takes a file of another draft, without reading it.
  void copy(std::string_view path, const Draft& from, std::string_view from_path);
  /// `to` must be free. References to the file are the caller's business.
  void rename(std::string_view from, std::string_view to);
  void remove(std::string_view path);
  /// Has the file compressed afresh, with a new CRC.
  void recompress(std::string_view path);
  /// Has the book written afresh even if no file changes, which mends the structure of a ZIP file.
  void repack() { repack_ = true; }

  /// Whether the file at `path` is other than in the origin: added, replaced or removed.
  [[nodiscard]] bool changed(std::string_view path) const;
  [[nodiscard]] bool changed() const;

  /// What will be saved, in order: a correct mimetype file, the others, and those folder entries
  /// of a ZIP file that still hold a file.
  [[nodiscard]] std::vector<File> files() const;
  /// The same as a container, to read or check. Later edits do not show in it.
  [[nodiscard]] std::unique_ptr<container::Container> view() const;

 private:
  [[nodiscard]] std::size_t position_of(std::string_view path) const;
  [[nodiscard]] const File& at(std::string_view path) const { return *files_[position_of(path)]; }
  void place(File file);

  Limits limits_;
  std::shared_ptr<const container::Container> origin_;
  std::vector<std::optional<File>> files_;  // removing leaves a gap, so that positions last
  StringMap<std::size_t> index_;
  StringMap<int> folded_paths_;  // how many paths fold to each
  bool repack_ = false;
};

}  // namespace octavo::edit
