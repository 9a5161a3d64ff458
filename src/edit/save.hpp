#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "edit/draft.hpp"
#include "octavo/destination.hpp"
#include "octavo/source.hpp"

namespace octavo::edit {

/// The book `input`, as it is. Nothing is salvaged, and an entry that fails its CRC is refused: an
/// edit of a damaged book could lose what is left of it, or hide the damage.
Draft draft_of(const Source& input, const Limits& limits);
/// The same, once `destination` is known to be usable.
Draft open_draft(const Source& input, const Destination& destination, const Limits& limits);

/// Throws Error if `destination` is sure to be refused, so that no work is spent first. `input`
/// is the book that was read, or no value for a new one.
void require_usable(const Destination& destination,
                    const std::optional<Source>& input = std::nullopt);

/// Writes `draft` to a temporary file, reads that back, syncs it and renames it; or writes it into
/// memory. A draft without changes is not written in place, and goes to an output as a copy of the
/// input file.
WriteResult save(const Draft& draft, const Destination& destination,
                 const std::optional<Source>& input = std::nullopt, unsigned jobs = 0);

/// A symbolic link stays one: it is the file behind it that is replaced.
std::filesystem::path behind_links(const std::filesystem::path& path);

/// A draft has only the first of the entries with one path: this says where the others differ.
void warn_of_dropped_twins(const container::Container& origin, std::vector<std::string>& warnings);

/// `result`, with the warnings of the edit before those of saving it.
WriteResult with_warnings(std::vector<std::string> warnings, WriteResult result);

}  // namespace octavo::edit
