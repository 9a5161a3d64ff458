#include "repair/diff.hpp"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/encoding.hpp"
#include "base/strings.hpp"

namespace octavo::repair {
namespace {

using Lines = std::vector<std::string_view>;

constexpr std::size_t context_lines = 2;
constexpr std::size_t farthest_match = 40;

/// Lines [old_begin, old_end) give way to lines [new_begin, new_end).
struct Replacement {
  std::size_t old_begin, old_end, new_begin, new_end;
};

Lines lines_of(std::string_view text) {
  Lines lines = split(text, '\n');
  if (!lines.empty() && lines.back().empty()) lines.pop_back();
  return lines;
}

/// How many lines to pass over on each side until they agree again.
std::pair<std::size_t, std::size_t> distance_to_match(std::span<const std::string_view> old_lines,
                                                      std::span<const std::string_view> new_lines) {
  if (old_lines.empty() || new_lines.empty()) return {old_lines.size(), new_lines.size()};
  for (std::size_t total = 1; total <= farthest_match; ++total) {
    for (std::size_t i = 0; i <= total && i < old_lines.size(); ++i) {
      if (total - i < new_lines.size() && old_lines[i] == new_lines[total - i])
        return {i, total - i};
    }
  }
  return {1, 1};
}

std::vector<Replacement> replacements_between(const Lines& before, const Lines& after) {
  std::vector<Replacement> found;
  for (std::size_t i = 0, j = 0; i < before.size() || j < after.size();) {
    if (i < before.size() && j < after.size() && before[i] == after[j]) {
      ++i, ++j;
      continue;
    }
    const auto [removed, added] =
        distance_to_match(std::span(before).subspan(i), std::span(after).subspan(j));
    if (found.empty() || found.back().old_end != i) found.push_back({i, i, j, j});
    found.back().old_end = i += removed;
    found.back().new_end = j += added;
  }
  return found;
}

std::string hunk_of(std::span<const Replacement> parts, const Lines& before, const Lines& after) {
  std::string body;
  const auto add = [&](char mark, const Lines& lines, std::size_t begin, std::size_t end) {
    for (; begin < end; ++begin) body.append(1, mark).append(lines[begin]).append("\n");
  };
  const std::size_t lead = std::min(context_lines, parts.front().old_begin);
  const std::size_t trail = std::min(context_lines, before.size() - parts.back().old_end);
  std::size_t at = parts.front().old_begin - lead;
  for (const Replacement& part : parts) {
    add(' ', before, std::exchange(at, part.old_end), part.old_begin);
    add('-', before, part.old_begin, part.old_end);
    add('+', after, part.new_begin, part.new_end);
  }
  add(' ', before, at, at + trail);
  const auto range = [&](std::size_t begin, std::size_t end) {
    const std::size_t count = end - begin + lead + trail;
    return fmt::format("{},{}", begin - lead + (count > 0 ? 1 : 0), count);
  };
  return fmt::format("@@ -{} +{} @@\n{}", range(parts.front().old_begin, parts.back().old_end),
                     range(parts.front().new_begin, parts.back().new_end), body);
}

}  // namespace

std::string diff_hunks(std::string_view before, std::string_view after) {
  const Lines old_lines = lines_of(before);
  const Lines new_lines = lines_of(after);
  const std::vector<Replacement> parts = replacements_between(old_lines, new_lines);
  std::string hunks;
  for (std::size_t first = 0, last = 0; first < parts.size(); first = ++last) {
    while (last + 1 < parts.size() &&
           parts[last + 1].old_begin - parts[last].old_end <= 2 * context_lines)
      ++last;
    hunks += hunk_of(std::span(parts).subspan(first, last + 1 - first), old_lines, new_lines);
  }
  return hunks;
}

std::string diff_against_origin(const edit::Draft& draft) {
  const container::Container& origin = *draft.origin();
  std::string diff;
  for (const std::string& path : draft.paths()) {
    if (!draft.changed(path)) continue;
    const container::Entry* old = origin.find(path);
    diff += fmt::format("--- {}\n+++ b/{}\n", old != nullptr ? "a/" + path : "/dev/null", path);
    diff += diff_hunks(old != nullptr ? decode_text(origin.read(*old)).text : "",
                       draft.read_text(path));
  }
  for (const container::Entry& entry : origin.entries()) {
    if (!entry.is_folder() && !draft.has(entry.path))
      diff += fmt::format("Only in a: {}\n", entry.path);
  }
  return diff;
}

}  // namespace octavo::repair
