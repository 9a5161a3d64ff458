#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "octavo/export.hpp"
#include "octavo/limits.hpp"
#include "octavo/rule.hpp"
#include "octavo/version.hpp"

namespace octavo {

/// The revision of EPUB 3 to check against.
enum class Spec { epub33, epub34 };

/// An extension specification to check against, beside those that the book's dc:type asks for.
enum class Profile { none, dictionary, edupub, index, preview };

/// What the input is: a whole book, or one document on its own.
enum class CheckMode { book, package, xhtml, svg, navigation, overlay };

/// Changes the severity of the rules with this id or name, or turns them off.
struct SeverityOverride {
  std::string id_or_rule;
  std::optional<Severity> severity;  ///< No value: the findings are dropped.
};

struct CheckOptions {
  Spec spec = Spec::epub33;
  Profile profile = Profile::none;
  CheckMode mode = CheckMode::book;
  EpubVersion document_version = EpubVersion::epub3;  ///< Not used with CheckMode::book.
  bool usage = false;                                 ///< Keep findings of Severity::usage.
  bool strict = false;                      ///< Make errors of the OCT findings that break a MUST.
  std::vector<SeverityOverride> overrides;  ///< The last that matches a rule wins.
  unsigned jobs = 0;  ///< Threads; 0 is one for each core. The result does not depend on it.
  Limits limits;
  /// Audit the book's accessibility too (see audit.hpp). Beside a check the audit's findings are at
  /// most warnings, so that they leave the verdict alone.
  bool audit = false;
  bool validate = true;            ///< False leaves only the audit.
  WcagLevel wcag = WcagLevel::aa;  ///< The audit leaves out the criteria above this level.
  bool best_practices = true;      ///< The audit includes what no standard requires.
  bool survey = false;             ///< The audit fills CheckResult::survey.
};

/// The offending tag or text. Lines and columns count from 1, columns in code points.
struct Position {
  std::uint32_t line = 0;
  std::uint32_t column = 0;
  std::uint32_t end_line = 0;
  std::uint32_t end_column = 0;  ///< Just past the last character.
};

/// The part of a source line around a finding.
struct Excerpt {
  std::string before;
  std::string culprit;
  std::string after;
};

struct Finding {
  const Rule* rule = nullptr;  ///< Never null; lives as long as the program.
  Severity severity = Severity::error;
  std::string path;  ///< Empty for the container as a whole, and for a document on its own.
  std::optional<Position> position;
  Excerpt excerpt;
  std::string message;
  bool fixable = false;             ///< `fix` will mend it. It may mend others too.
  bool fixable_thoroughly = false;  ///< `fix` will with FixOptions::thorough.
};

struct Survey;

struct OCTAVO_API CheckResult {
  std::string input;
  std::vector<Finding> findings;  ///< By path, then by position.
  /// False after an audit alone. `valid()` then says only that no rule of the audit failed.
  bool validated = true;
  std::shared_ptr<const Survey> survey;  ///< Null unless CheckOptions::survey asks for it.

  /// True when no finding is an error or fatal.
  [[nodiscard]] bool valid() const;
  [[nodiscard]] std::size_t count(Severity severity) const;
};

/// Checks an .epub file, an unpacked folder or, with a mode, one document. Faults in the input are
/// findings; Error is thrown only when it cannot be read or is past a limit.
OCTAVO_API CheckResult check(const std::filesystem::path& input, const CheckOptions& options = {});

/// Checks the bytes of such a file.
OCTAVO_API CheckResult check_bytes(std::string bytes, const CheckOptions& options = {});

/// The whole catalogue, ordered by id and name.
OCTAVO_API std::span<const Rule* const> rules();

/// The rules with this id or name, ignoring case and the difference between '-' and '_'.
OCTAVO_API std::vector<const Rule*> find_rules(std::string_view id_or_rule);

}  // namespace octavo
