#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "edit/package_editor.hpp"

namespace octavo::edit {

/// What an XHTML or SVG document, or a style sheet, asks of the manifest.
struct Needs {
  /// EPUB 3.3 §D.6, such as "scripted". "nav" and "cover-image" are choices, and not among them.
  std::vector<std::string_view> properties;
  /// The URLs of the resources outside the container that it embeds.
  std::vector<std::string> remote_resources;
  /// The files that it has hyperlinks to.
  std::vector<std::string> linked_paths;
};

/// Empty for a file of another type. A document is read as far as it is well-formed.
Needs needs_of(const Draft& draft, std::string_view path, std::string_view type);

/// Gives each item of the manifest the properties that it needs, and lists the remote resources
/// that it lacks. Returns the files that another file has a hyperlink to.
StringSet declare_needs(PackageEditor& editor);

}  // namespace octavo::edit
