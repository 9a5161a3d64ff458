#pragma once

#include <string>

namespace octavo {

/// The part of a book that was at fault.
enum class RecoveryKind {
  archive,     ///< The structure of the ZIP file, or the names of its entries.
  mimetype,    ///< The mimetype file.
  package,     ///< How container.xml leads to the package document.
  encoding,    ///< The bytes of a document.
  markup,      ///< A document that is not well-formed XML.
  namespaces,  ///< A namespace that is missing or wrong.
  link,        ///< A URL that does not lead to the file that it means.
  manifest,
  spine,
  metadata,
  cover,
  navigation,
  font,  ///< The obfuscation of a font.
};

/// A fault of the book that reading got round.
struct Recovery {
  RecoveryKind kind = RecoveryKind::archive;
  std::string path;     ///< The file that has the fault; empty for the container as a whole.
  std::string message;  ///< One line for a person: what was wrong, and what was done.

  friend bool operator==(const Recovery&, const Recovery&) = default;
};

}  // namespace octavo
