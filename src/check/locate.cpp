#include "check/locate.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace octavo::checker {
namespace {

constexpr std::size_t context_size = 40;
constexpr std::size_t culprit_size = 80;
constexpr std::string_view line_ends = "\r\n";

struct SourcePoint {
  std::uint32_t offset = 0;
  std::uint32_t line = 1;
  std::uint32_t column = 1;
};

/// The places of both ends of every span, sorted. A line ends at LF, CR or CR LF.
std::vector<SourcePoint> places_of(std::span<const Fault> faults, std::string_view text) {
  std::vector<SourcePoint> places;
  for (const Fault& fault : faults) {
    if (fault.span.placed()) places.insert(places.end(), {{fault.span.begin}, {fault.span.end}});
  }
  std::ranges::sort(places, {}, &SourcePoint::offset);

  SourcePoint now{text.starts_with(byte_order_mark) ? 3U : 0U};
  for (SourcePoint& place : places) {
    for (; now.offset < place.offset && now.offset < text.size(); ++now.offset) {
      const char c = text[now.offset];
      if (c == '\n' || (c == '\r' && !text.substr(now.offset).starts_with(line_ends))) {
        ++now.line;
        now.column = 1;
      } else if (!is_continuation_byte(c)) {
        ++now.column;
      }
    }
    place = {place.offset, now.line, now.column};
  }
  return places;
}

Position position_of(Span span, std::span<const SourcePoint> places) {
  const SourcePoint& begin =
      *std::ranges::lower_bound(places, span.begin, {}, &SourcePoint::offset);
  const SourcePoint& end = *std::ranges::lower_bound(places, span.end, {}, &SourcePoint::offset);
  return {begin.line, begin.column, end.line, end.column};
}

std::string start_of_line(std::string_view text, std::size_t size) {
  const std::string_view shown = clip(text, size);
  const std::size_t end = shown.find_first_of(line_ends);
  const bool cut = end == std::string_view::npos && shown.size() < text.size();
  return to_valid_utf8(shown.substr(0, end)) + (cut ? "…" : "");
}

std::string end_of_line(std::string_view text) {
  std::string_view shown = text.substr(text.size() - std::min(text.size(), context_size));
  const std::size_t line_end = shown.find_last_of(line_ends);
  const bool cut = line_end == std::string_view::npos && shown.size() < text.size();
  shown.remove_prefix(line_end + 1);
  while (!shown.empty() && (is_continuation_byte(shown[0]) || is_space(shown[0]))) {
    shown.remove_prefix(1);
  }
  return (cut ? "…" : "") + to_valid_utf8(without_byte_order_mark(shown));
}

Excerpt excerpt_of(Span span, std::string_view text) {
  if (span.begin > span.end || span.end > text.size()) return {};
  const std::string_view culprit = span.in(text);
  const bool whole =
      culprit.size() <= culprit_size && culprit.find_first_of(line_ends) == std::string_view::npos;
  return {end_of_line(text.substr(0, span.begin)), start_of_line(culprit, culprit_size),
          whole ? start_of_line(text.substr(span.end), context_size) : ""};
}

void locate_in_file(std::span<const Fault> faults, const BytesAtPath& bytes_at,
                    std::vector<Finding>& findings) {
  const bool any_placed = faults.back().span.placed();  // those without a place sort first
  const std::string text = any_placed ? decode_text(bytes_at(faults[0].path)).text : "";
  const std::vector<SourcePoint> places = places_of(faults, text);
  for (const Fault& fault : faults) {
    Finding& finding = findings.emplace_back(Finding{.rule = fault.rule,
                                                     .severity = fault.severity,
                                                     .path = fault.path,
                                                     .message = message_of(fault)});
    if (!fault.span.placed()) continue;
    finding.position = position_of(fault.span, places);
    finding.excerpt = excerpt_of(fault.span, text);
  }
}

}  // namespace

std::vector<Finding> locate(std::span<const Fault> faults, const BytesAtPath& bytes_at) {
  std::vector<Finding> findings;
  findings.reserve(faults.size());
  for (auto first = faults.begin(); first != faults.end();) {
    const auto last = std::find_if(first, faults.end(),
                                   [&](const Fault& fault) { return fault.path != first->path; });
    locate_in_file({first, last}, bytes_at, findings);
    first = last;
  }
  return findings;
}

}  // namespace octavo::checker
