#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "octavo/rule.hpp"

namespace octavo::checker {

/// The repairs that `fix` has (see edit/fix/steps.hpp). `check` marks a finding as fixable, and
/// `fix` takes it up, by this one table.
enum class Remedy : std::uint8_t {
  none,
  repack,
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

/// Whether any fault of this rule has a remedy, and so needs its details kept.
bool has_remedies(const Rule& rule);

/// A fault of the ZIP file, which shows in no draft.
bool is_mended_by_repacking(const Rule& rule);

/// `details` are what stands for each {} in the rule's message.
Remedy remedy_for(const Rule& rule, std::string_view path, std::span<const std::string> details);

}  // namespace octavo::checker
