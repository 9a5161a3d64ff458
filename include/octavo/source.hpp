#pragma once

#include <concepts>
#include <filesystem>
#include <memory>
#include <string>
#include <utility>

namespace octavo {

/// A book to be read: an EPUB file or an unpacked folder, or the bytes of an EPUB file. Copies
/// share the bytes.
class Source {
 public:
  /// From a path proper and nothing else, so that a string is never taken for the wrong one of the
  /// two.
  template <std::same_as<std::filesystem::path> Path>
  Source(Path path) : path_(std::move(path)), name_(path_.string()) {}

  /// `name` is what messages call the book.
  static Source from_memory(std::string bytes, std::string name = "the book") {
    return {std::make_shared<const std::string>(std::move(bytes)), std::move(name)};
  }

  /// Empty for a book in memory.
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Null for a book at a path.
  [[nodiscard]] const std::shared_ptr<const std::string>& bytes() const { return bytes_; }
  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  Source(std::shared_ptr<const std::string> bytes, std::string name)
      : bytes_(std::move(bytes)), name_(std::move(name)) {}

  std::filesystem::path path_;
  std::shared_ptr<const std::string> bytes_;
  std::string name_;
};

}  // namespace octavo
