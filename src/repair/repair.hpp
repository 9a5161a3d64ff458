#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "check/findings.hpp"
#include "octavo/fix.hpp"

namespace octavo::repair {

using checker::Fault;

struct Mending;

/// What a repair can say of one fault, from the fault alone.
enum class Prospect : std::uint8_t {
  none,      ///< It is not for this repair.
  possible,  ///< The repair is tried, but depends on more than the fault shows.
  certain,   ///< The fault will be gone. `check` passes this promise on as Finding::fixable.
};

constexpr Prospect certain_if(bool holds) { return holds ? Prospect::certain : Prospect::none; }
constexpr Prospect possible_if(bool holds) { return holds ? Prospect::possible : Prospect::none; }
constexpr Prospect always(const Fault& /*fault*/) { return Prospect::certain; }
constexpr Prospect perhaps(const Fault& /*fault*/) { return Prospect::possible; }

/// The faults of one rule that a repair takes up.
struct Answer {
  const Rule& rule;
  Prospect (*prospect)(const Fault&) = always;
};

/// Of the repairs that have work, the safest goes first, then that of the earliest stage, then the
/// first by name. So what a later stage relies on is sound by then.
enum class Stage : std::uint8_t {
  archive,  ///< Runs once, on the faults of the ZIP file, which show in no draft.
  container,
  syntax,
  prolog,
  manifest,
  spine,
  ids,
  metadata,
  attributes,
  links,
  unlisted_files,
  ncx,
  elements,
  style,
  properties,
  navigation,
  file_names,
  last_resort,
};

/// Each is defined as `extern constexpr Repair its_name{...}` in a file of its own in a subfolder,
/// where the build finds it.
struct Repair {
  std::string_view name;
  Safety safety = Safety::safe;
  Stage stage = Stage::elements;
  std::string_view summary;
  std::string_view bad;
  std::string_view good;
  std::initializer_list<Answer> answers;
  /// Edits the draft, and notes each change. If it throws Error or causes an error, it is undone.
  void (*apply)(Mending&) = nullptr;
  /// It makes the book readable, so any errors after it were there all along.
  bool reveals = false;

  [[nodiscard]] Prospect prospect_of(const Fault& fault) const;
};

/// In the order of precedence.
std::span<const Repair* const> all_repairs();

/// Those that the options ask for, in that order. Throws Error for an unknown name.
std::vector<const Repair*> chosen_repairs(const FixOptions& options);

/// Whether a repair of that safety is certain to mend the fault.
bool is_promised(const Fault& fault, Safety safety);

}  // namespace octavo::repair
