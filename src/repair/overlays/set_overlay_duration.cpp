#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/metadata.hpp"
#include "publication/audio.hpp"
#include "publication/media_types.hpp"
#include "publication/overlay.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/clock.hpp"

namespace octavo::repair {
namespace {

class Stopwatch {
 public:
  explicit Stopwatch(const Draft& draft) : draft_(draft) {}

  /// The sum of its clips. One whose end cannot be known counts for nothing.
  ClockTime duration_of(const std::string& path) {
    ClockTime sum{};
    if (!draft_.has(path)) return sum;
    const smil::Overlay overlay =
        smil::read_overlay(xml::Document::parse(draft_.read_text(path), draft_.limits()), path);
    for (const smil::TimeContainer* par : overlay.pars()) {
      if (!par->audio) continue;
      const ClockTime end = par->audio->end ? *par->audio->end : length_of(par->audio->target.path);
      add_to(sum, end - par->audio->begin.value_or(ClockTime()));
    }
    return sum;
  }

  static void add_to(ClockTime& sum, ClockTime part) {
    sum += std::clamp(part, ClockTime(), ClockTime::max() - sum);
  }

 private:
  ClockTime length_of(const std::string& audio) {
    const auto [length, is_new] = lengths_.try_emplace(audio);
    if (is_new && draft_.has(audio))
      length->second = media::read_audio_duration(*draft_.open(audio), draft_.size_of(audio))
                           .value_or(ClockTime());
    return length->second;
  }

  const Draft& draft_;
  StringMap<ClockTime> lengths_;
};

void state_duration(FaultyPackage& opf, const opf::Meta* meta, std::string_view id,
                    ClockTime time) {
  const std::string value = format_clock_value(time);
  meta != nullptr ? opf.splices.set_text(*meta->element, value)
                  : opf.editor.add_meta(opf.editor.property_meta("media:duration", value, id));
  opf.note("set the duration of {} to {}", id.empty() ? "the book" : id, value);
}

void add_up_durations(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  Stopwatch stopwatch(opf.mending.draft);
  ClockTime total{};
  for (const opf::Item& item : opf.package.manifest.items) {
    if (item.media_type != media_type::smil || item.id.empty()) continue;
    std::vector<const opf::Meta*> stated = opf.package.refinements_of(item.id);
    std::erase_if(stated,
                  [](const opf::Meta* meta) { return !meta->is_property("media:duration"); });
    const std::optional<ClockTime> written =
        stated.empty() ? std::nullopt : parse_clock_value(stated[0]->value);
    const ClockTime time = written ? *written : stopwatch.duration_of(item.target.path);
    if (!written) state_duration(opf, stated.empty() ? nullptr : stated[0], item.id, time);
    Stopwatch::add_to(total, time);
  }
  const auto totals = opf.package.metadata.primary("media:duration");
  const std::optional<ClockTime> written =
      totals.empty() ? std::nullopt : parse_clock_value(totals[0]->value);
  if (!written || std::chrono::abs(*written - total) > std::chrono::seconds(1))
    state_duration(opf, totals.empty() ? nullptr : totals[0], "", total);
}

}  // namespace

extern constexpr Repair set_overlay_duration{
    .name = "set-overlay-duration",
    .stage = Stage::navigation,
    .summary = "States the duration of an overlay, and of the whole book, as the sum of the clips.",
    .bad = "(no media:duration)",
    .good = R"(<meta property="media:duration">0:32:29.500</meta>)",
    .answers = {{rule::overlay_duration_missing, perhaps},
                {rule::total_duration_missing, perhaps},
                {rule::duration_not_clock_value, perhaps}},
    .apply = in_each_package<add_up_durations>};

}  // namespace octavo::repair
