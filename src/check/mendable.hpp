#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "octavo/rule.hpp"

namespace octavo::checker {

/// The repairs that `fix` has (see edit/fix/steps.hpp). `check` marks a finding as fixable, and
/// `fix` takes it up, by this one table.
enum class Remedy : std::uint8_t {
  none,
  container_xml,
  syntax,
  prolog,
  style_encoding,
  ids,
  manifest,
  media_types,
  unlisted_files,
  spine,
  metadata,
  dialect,
  cover,
  links,
  ncx,
  attributes,
  presentation,
  titles,
  loose_text,
  directions,
  properties,
  navigation,
};

struct Prospect {
  Remedy remedy = Remedy::none;
  /// If false, the repair is tried, but depends on more than the finding shows.
  bool fixable = false;
};

/// Whether any fault of this rule has a remedy, and so needs its details kept.
bool has_remedies(const Rule& rule);

/// A fault of the ZIP file, which shows in no draft.
bool is_mended_by_repacking(const Rule& rule);

/// `details` are what stands for each {} in the rule's message.
Prospect prospect_of(const Rule& rule, std::span<const std::string> details);

}  // namespace octavo::checker
