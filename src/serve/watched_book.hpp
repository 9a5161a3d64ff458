#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "octavo/limits.hpp"
#include "octavo/publication.hpp"
#include "serve/shown_spine.hpp"

namespace octavo::serve {

/// A book that its author may save at any time. Safe to use from several threads.
class WatchedBook {
 public:
  /// Throws Error if the book does not open.
  WatchedBook(std::filesystem::path path, const Limits& limits);

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }
  /// Tells this copy of this book from all others, and stays the same from run to run.
  [[nodiscard]] const std::string& id() const { return id_; }

  /// Looks at the files, and returns a text that changes whenever they do. If they have, the book
  /// is opened anew when it is next asked for.
  std::string revision();

  /// These throw Error if the book, as it now is, does not open.
  Publication publication();
  std::shared_ptr<const ShownSpine> rendition(std::size_t index);

 private:
  /// `mutex_` has to be held.
  const Publication& opened();

  std::filesystem::path path_;
  Limits limits_;
  std::string id_;

  std::mutex mutex_;
  std::string revision_;
  std::optional<Publication> publication_;
  std::map<std::size_t, std::shared_ptr<const ShownSpine>> renditions_;
};

}  // namespace octavo::serve
