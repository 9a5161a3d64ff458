#include "edit/pack/narration.hpp"

#include <chrono>
#include <optional>
#include <string>

#include "base/fail.hpp"
#include "publication/audio.hpp"
#include "publication/media_types.hpp"
#include "publication/overlay.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {
namespace {

std::string clock_value_of(double seconds) {
  return format_clock_value(std::chrono::round<ClockTime>(std::chrono::duration<double>(seconds)));
}

ClockTime length_of(const smil::Clip& clip, const Draft& draft) {
  std::optional<ClockTime> end = clip.end;
  if (!end && draft.has(clip.target.path)) {
    end =
        media::read_audio_duration(*draft.open(clip.target.path), draft.size_of(clip.target.path));
  }
  return end ? *end - clip.begin.value_or(ClockTime()) : ClockTime();
}

}  // namespace

void add_overlay(PackageEditor& editor, const NewPage& page) {
  constexpr double longest = 1e9;
  const std::string path = editor.draft().unused_path(page.path + ".smil");
  std::string steps;
  for (const NarrationClip& clip : page.narration) {
    const bool sensible = clip.begin >= 0 && clip.end > clip.begin && clip.end < longest;
    if (!sensible) {
      fail(ErrorCode::invalid_argument, "the clip for {}#{} cannot run from {} to {} seconds",
           page.path, clip.id, clip.begin, clip.end);
    }
    steps += fmt::format("    <par>{}{}</par>\n",
                         xml::empty_element("text", {{"src", relative_url(path, page.path) + '#' +
                                                                 percent_encode_path(clip.id)}}),
                         xml::empty_element("audio", {{"src", relative_url(path, clip.audio)},
                                                      {"clipBegin", clock_value_of(clip.begin)},
                                                      {"clipEnd", clock_value_of(clip.end)}}));
  }
  editor.draft().put(path, fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<smil xmlns="http://www.w3.org/ns/SMIL" version="3.0">
  <body>
{}  </body>
</smil>
)",
                                       steps));
  editor.add_item(path, media_type::smil);
}

void attach_overlays(PackageEditor& editor) {
  const opf::Package& package = editor.package();
  std::optional<ClockTime> total;
  for (const opf::Item& item : package.manifest.items) {
    if (item.media_type != media_type::smil) continue;
    const smil::Overlay overlay =
        smil::read_overlay(editor.draft().parse(item.target.path), item.target.path);
    ClockTime duration{};
    for (const smil::TimeContainer* par : overlay.pars()) {
      if (par->audio) duration += length_of(*par->audio, editor.draft());
      if (const opf::Item* page =
              par->text ? package.item_by_path(par->text->target.path) : nullptr) {
        editor.splices().set_attribute(*page->element, "media-overlay", item.id);
      }
    }
    editor.add_meta(editor.property_meta("media:duration", format_clock_value(duration), item.id));
    total = total.value_or(ClockTime()) + duration;
  }
  if (total && package.metadata.primary("media:duration").empty()) {
    editor.add_meta(editor.property_meta("media:duration", format_clock_value(*total)));
  }
  editor.commit();
}

}  // namespace octavo::edit
