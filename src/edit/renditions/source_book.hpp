#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "container/obfuscation.hpp"
#include "edit/draft.hpp"
#include "octavo/publication.hpp"

namespace octavo::edit {

/// Files whose fonts are in the clear, so that they can move to a book with another key.
struct ClearFiles {
  Draft draft;
  std::map<std::string, container::Obfuscation, std::less<>> fonts;  ///< Those to obfuscate again.

  void copy(const std::string& path, const ClearFiles& from, std::string_view from_path);
  /// Obfuscates the fonts with the identifier of the default rendition.
  void seal();
};

/// A book from which renditions are taken.
struct SourceBook {
  /// Throws Error if the book is protected.
  explicit SourceBook(const Draft& draft);

  Publication publication;
  ClearFiles files;
  /// The files that renditions are made of: all but the mimetype, META-INF and the mapping.
  std::vector<std::string> content_paths;
};

Publication publication_of(const Draft& draft);

/// Copies those files in META-INF that stay true of a book with other renditions.
void copy_meta_inf(const SourceBook& source, ClearFiles& output);
/// Warns if the book has signatures, which cannot come along.
void note_signatures(const SourceBook& source, std::vector<std::string>& warnings);

}  // namespace octavo::edit
