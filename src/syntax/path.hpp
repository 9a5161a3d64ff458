#pragma once

#include <string>
#include <string_view>

// A path is a file's decoded name from the container's root, such as "EPUB/ch 1.xhtml".
namespace octavo {

/// With its final '/'; empty for a file at the root.
constexpr std::string_view folder_of(std::string_view path) {
  return path.substr(0, path.rfind('/') + 1);
}

constexpr std::string_view file_name_of(std::string_view path) {
  return path.substr(path.rfind('/') + 1);
}

/// As written, without the dot; empty if there is none.
constexpr std::string_view extension_of(std::string_view path) {
  const std::string_view name = file_name_of(path);
  const auto dot = name.rfind('.');
  return dot == std::string_view::npos ? std::string_view() : name.substr(dot + 1);
}

/// A '%' that starts no escape stays as it is.
std::string percent_decode(std::string_view text);

/// `path` as the path of a URL. Letters beyond ASCII stay readable.
std::string percent_encode_path(std::string_view path);

/// The URL by which the document at `from` refers to the file at `to`.
std::string relative_url(std::string_view from, std::string_view to);

}  // namespace octavo
