#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/check.hpp"
#include "octavo/destination.hpp"
#include "octavo/source.hpp"

namespace octavo {

/// When `fix` makes a repair.
enum class Safety {
  safe,           ///< Always. A reader sees and can do what they could before, or what was meant.
  thorough,       ///< With FixOptions::thorough. The least change that is valid; no word is lost.
  accessibility,  ///< With FixOptions::accessibility. It answers a finding of the audit.
};

OCTAVO_API std::string_view to_string(Safety safety);

/// One entry of the list of repairs. Its texts live as long as the program.
struct RepairInfo {
  std::string_view name;  ///< Unique and stable, such as "declare-known-prefix".
  Safety safety = Safety::safe;
  std::string_view summary;
  std::string_view bad;            ///< An example,
  std::string_view good;           ///< and what becomes of it.
  std::vector<const Rule*> rules;  ///< It answers some or all findings of these.
};

/// All repairs, ordered by name.
OCTAVO_API std::vector<RepairInfo> repairs();

struct FixOptions {
  bool dry_run = false;  ///< Write nothing, and give FixResult::diff. No destination is needed.
  Limits limits;
  bool thorough = false;
  bool accessibility = false;
  std::vector<std::string> select;  ///< If any, only the repairs so named, of whatever Safety.
  std::vector<std::string> ignore;  ///< Not the repairs so named.
  std::string title;                ///< For a book that has none.
  std::string language;             ///< For a book that has none, or none that is well-formed.
  bool touch = false;               ///< Set dcterms:modified of an EPUB 3 book that changes.
  unsigned jobs = 0;  ///< Threads; 0 is one for each core. The result does not depend on it.
};

struct Change {
  std::string path;  ///< Empty for the container as a whole.
  std::string description;
  std::size_t count = 1;  ///< How often the same was done in that file.
  std::string repair;     ///< Its name. Empty for what FixOptions::touch does.
  bool review = false;    ///< It is a guess, or a reader may notice it: a person should look.
};

struct FixResult : WriteResult {
  std::vector<Change> changes;
  CheckResult remaining;  ///< The check of the mended book.
  std::string diff;       ///< In the unified format, after a dry run.
  std::string input;
};

/// Mends each fault that has a repair. It invents no title or language, drops no text, fetches
/// nothing, and leaves fonts obfuscated. A book without findings keeps every byte. A repair that
/// would cause a new error is not made. Throws Error.
OCTAVO_API FixResult fix(const std::filesystem::path& book, const Destination& destination,
                         const FixOptions& options = {});
OCTAVO_API FixResult fix(const Source& book, const Destination& destination,
                         const FixOptions& options = {});

}  // namespace octavo
