#include "check/overlay/timing.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "check/catalogue/overlay.hpp"
#include "check/overlay/overlay_facts.hpp"
#include "octavo/error.hpp"
#include "platform/parallel.hpp"
#include "publication/audio.hpp"

namespace octavo::checker {
namespace {

using namespace std::chrono_literals;

/// Encoders pad and trim, and authors round.
constexpr ClockTime clip_tolerance = 500ms;
/// What EPUB 3.3 §9.3.5.2 allows between the total and the sum of its parts.
constexpr ClockTime duration_tolerance = 1s;

using AudioLengths = std::unordered_map<std::string_view, std::optional<ClockTime>>;

std::optional<ClockTime> measure_audio(const BookContext& book, std::string_view path) {
  const container::Entry* entry = book.container.find(path);
  if (entry == nullptr || book.encryption.find(path) != nullptr) return std::nullopt;
  try {
    return media::read_audio_duration(*book.container.open(*entry), entry->size);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::damaged) throw;
    return std::nullopt;  // The rules of the container report it.
  }
}

AudioLengths measure_played_audio(const BookContext& book, std::span<const Facts> facts) {
  AudioLengths lengths;
  std::vector<AudioLengths::value_type*> files;
  for (const Facts& own : facts) {
    for (const OverlayFacts::Clip& clip : own.of<OverlayFacts>().clips) {
      const auto [file, is_new] = lengths.try_emplace(own.references[clip.reference].path);
      if (is_new) files.push_back(&*file);
    }
  }
  platform::parallel_for(files.size(), book.options.jobs, [&](std::size_t i) {
    files[i]->second = measure_audio(book, files[i]->first);
  });
  return lengths;
}

void check_clips_fit(const Facts& overlay, const AudioLengths& lengths, const Findings& findings) {
  for (const auto& [reference, begin, end] : overlay.of<OverlayFacts>().clips) {
    const Reference audio = overlay.references[reference];
    const std::optional<ClockTime> length = lengths.at(audio.path);
    const ClockTime last = end.value_or(begin);
    if (length && last > *length + clip_tolerance) {
      findings.add(rule::clip_past_audio_end, audio.span, end ? ClipEdge::end : ClipEdge::begin,
                   Moment{last}, audio.path, Moment{*length});
    }
  }
}

/// How long the clips are, as written and as far as their audio goes.
struct PlayingTime {
  ClockTime written{};
  ClockTime audible{};
};

std::optional<PlayingTime> playing_time_of(const Facts& overlay, const AudioLengths& lengths) {
  if (!overlay.of<OverlayFacts>().fully_timed) return std::nullopt;
  PlayingTime total;
  for (const auto& [reference, begin, end] : overlay.of<OverlayFacts>().clips) {
    const std::optional<ClockTime> length = lengths.at(overlay.references[reference].path);
    const std::optional<ClockTime> stop = end ? end : length;
    if (!stop || total.written > std::chrono::years(100)) return std::nullopt;
    total.written += std::max(*stop, begin) - begin;
    total.audible += std::max(std::min(*stop, length.value_or(*stop)), begin) - begin;
  }
  return total;
}

void check_declared_duration(const RenditionContext& rendition, const opf::Item& item,
                             PlayingTime time) {
  for (const opf::Meta* meta : rendition.package.refinements_of(item.id)) {
    const auto declared = parse_clock_value(meta->value);
    if (!meta->is_property("media:duration") || !declared) continue;
    if (*declared > time.written + duration_tolerance ||
        *declared < time.audible - duration_tolerance) {
      rendition.findings.add(rule::overlay_duration_wrong, meta->span, item.href, Moment{*declared},
                             Moment{time.audible});
    }
  }
}

}  // namespace

void check_overlay_timing(const RenditionContext& rendition, std::span<const Facts> facts) {
  if (!rendition.findings.wants(rule::clip_past_audio_end) &&
      !rendition.findings.wants(rule::overlay_duration_wrong)) {
    return;
  }
  const AudioLengths lengths = measure_played_audio(*rendition.book, facts);
  for (const opf::Item& item : rendition.package.manifest.items) {
    const Facts& own = facts[rendition.package.position_of(item)];
    if (own.of<OverlayFacts>().clips.empty()) continue;
    check_clips_fit(own, lengths, rendition.findings.in(item.target.path));
    if (const auto time = playing_time_of(own, lengths)) {
      check_declared_duration(rendition, item, *time);
    }
  }
}

}  // namespace octavo::checker
