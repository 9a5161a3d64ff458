#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace octavo {

/// Where a URL that is written in a book leads (EPUB 3.3 §4.2.5).
struct Href {
  /// In lower case; empty for a file in the container.
  std::string scheme;
  /// The path of that file, or else the whole URL without its fragment.
  std::string path;
  std::optional<std::string> fragment;  ///< Decoded.
  bool has_query = false;
  /// It starts at the root, or climbs above it. `path` is what a reading system then gets.
  bool leaks = false;

  [[nodiscard]] bool is_local() const { return scheme.empty(); }
  [[nodiscard]] bool is_data() const { return scheme == "data"; }
  [[nodiscard]] bool is_remote() const { return !is_local() && !is_data(); }
  /// Of a data URL (RFC 2397), in lower case and without parameters.
  [[nodiscard]] std::string data_media_type() const;
};

/// Resolves `url` as the URL Standard does, against the document at `base_path`; an empty base is
/// the container's root. Whether the URL is valid is another question.
Href resolve_href(std::string_view base_path, std::string_view url);

/// The same against a base of any kind, such as the href of a base element.
Href resolve_href_against(const Href& base, std::string_view url);

}  // namespace octavo
