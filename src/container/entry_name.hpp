#pragma once

#include <string>
#include <string_view>

namespace octavo::container {

struct ResolvedName {
  std::string path;
  /// Whether a program that took the name as it stands would unpack it outside the book's folder.
  bool leads_out = false;
};

/// Archivers write names such as ./EPUB/c1.xhtml and /EPUB/c1.xhtml. Like EPUBCheck, we resolve
/// them as a URL is resolved against the root, above which ".." does not go.
ResolvedName resolve_entry_name(std::string_view name);

}  // namespace octavo::container
