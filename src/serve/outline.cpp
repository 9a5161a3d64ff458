#include "serve/outline.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "serve/documents.hpp"
#include "serve/spreads.hpp"
#include "syntax/path.hpp"

namespace octavo::serve {
namespace {

using report::Json;

Json phrase_json(const Phrase& phrase) {
  const char* const fixed = phrase.direction == Direction::rtl ? "rtl" : "ltr";
  return {{"text", phrase.value},
          {"language", phrase.language},
          {"direction", phrase.direction == Direction::automatic ? "auto" : fixed}};
}

/// The first title, as EPUB Reading Systems 3.3 §5.3 has it.
Json title_json(const Metadata& metadata) {
  return phrase_json(metadata.titles.empty() ? Phrase{.value = metadata.title}
                                             : Phrase(metadata.titles.front()));
}

std::string_view flow_name(const ShownSpine& spine, std::size_t index) {
  const bool rolls = spine.item(index).presentation.layout == Layout::roll;
  if (spine.layout(index).fixed) return rolls ? "roll" : "fixed";
  if (rolls) return "scrolled-continuous";
  switch (spine.item(index).presentation.flow) {
    case Flow::paginated:
      return "paginated";
    case Flow::scrolled_continuous:
      return "scrolled-continuous";
    case Flow::scrolled_doc:
      return "scrolled-doc";
    default:
      return "auto";
  }
}

std::string_view orientation_name(Orientation orientation) {
  if (orientation == Orientation::automatic) return "auto";
  return orientation == Orientation::landscape ? "landscape" : "portrait";
}

/// In bytes of text, of which a fixed page counts as so many.
double length_of(const ShownSpine& spine, std::size_t index) {
  constexpr double page = 1024;
  if (!spine.item(index).linear) return 0;
  return spine.layout(index).fixed ? page : static_cast<double>(spine.resource(index).size);
}

Json spine_json(const ShownSpine& spine, const std::string& origin) {
  double total = 0;
  for (std::size_t index = 0; index < spine.size(); ++index) total += length_of(spine, index);
  Json items = Json::array();
  for (std::size_t index = 0; index < spine.size(); ++index) {
    const SpineItem& item = spine.item(index);
    const Resource& shown = spine.resource(index);
    const auto& size = spine.layout(index).size;
    const std::string url = is_bitmap_type(shown.media_type)
                                ? fmt::format("{}/{}?item={}", origin, picture_page_path, index)
                                : fmt::format("{}/{}", origin, percent_encode_path(shown.path));
    items.push_back(
        {{"path", shown.path},
         {"url", url},
         {"linear", item.linear},
         {"flow", flow_name(spine, index)},
         {"size", size ? Json{{"width", size->width}, {"height", size->height}} : Json()},
         {"lonePicture", spine.layout(index).lone_picture},
         {"orientation", orientation_name(item.presentation.orientation)},
         {"centered", item.centered},
         {"narrated", !shown.overlay.empty()},
         {"weight", length_of(spine, index) / std::max(total, 1.0)}});
  }
  return items;
}

Json spreads_json(const ShownSpine& spine, Orientation window) {
  Json spreads = Json::array();
  for (const auto& [left, right] : synthetic_spreads(spine, window)) {
    Json& spread = spreads.emplace_back();
    if (left) spread["left"] = *left;
    if (right) spread["right"] = *right;
  }
  return spreads;
}

std::string url_of(const Target& target, std::string_view root) {
  const std::string url =
      target.remote ? target.path : fmt::format("{}/{}", root, percent_encode_path(target.path));
  return target.fragment.empty() ? url : url + '#' + percent_encode_path(target.fragment);
}

Json entries_json(const ShownSpine& spine, const std::vector<NavEntry>& entries,
                  const std::string& origin) {
  Json list = Json::array();
  for (const auto& entry : entries) {
    list.push_back({{"label", entry.label},
                    {"url", entry.target ? Json(url_of(*entry.target, origin)) : Json()},
                    {"place", entry.target ? place_json(spine, *entry.target) : Json()},
                    {"children", entries_json(spine, entry.children, origin)}});
  }
  return list;
}

Json point_json(const Place& place) {
  return {{"steps", place.steps}, {"offset", place.offset.value_or(0)}};
}

}  // namespace

Json outline_json(const ShownSpine& spine, std::size_t rendition, const Origins& origins) {
  const Metadata& metadata = spine.book().metadata();
  const Navigation& navigation = spine.book().navigation();
  const std::string origin = origins.of_book(Realm::spine, rendition);
  Json creators = Json::array();
  for (const Contributor& creator : metadata.creators)
    creators.push_back(phrase_json(creator.name));
  return {{"index", rendition},
          {"origin", origin},
          {"title", title_json(metadata)},
          {"creators", creators},
          {"rightToLeft", spine.book().page_progression() == Direction::rtl},
          {"spine", spine_json(spine, origin)},
          {"spreads",
           {{"landscape", spreads_json(spine, Orientation::landscape)},
            {"portrait", spreads_json(spine, Orientation::portrait)}}},
          {"contents", entries_json(spine, navigation.toc, origin)},
          {"pages", entries_json(spine, navigation.page_list, origin)},
          {"landmarks", entries_json(spine, navigation.landmarks, origin)},
          {"activeClass", metadata.active_class},
          {"playingClass", metadata.playback_active_class}};
}

Json overlay_json(const ShownSpine& spine, std::size_t rendition, std::size_t item) {
  const std::string root = fmt::format("/publication/{}", rendition);
  Json clips = Json::array();
  for (const OverlayClip& clip : spine.book().overlay(spine.resource(item).path)) {
    clips.push_back({{"fragment", clip.text.fragment},
                     {"audio", clip.audio ? Json(url_of(*clip.audio, root)) : Json()},
                     {"begin", clip.begin},
                     {"end", report::or_null(clip.end)},
                     {"skippable", clip.skippable},
                     {"escapeTo", report::or_null(clip.escape_to)}});
  }
  return clips;
}

Json place_json(const ShownSpine& spine, const Target& target) {
  const auto item = spine.index_of(target.path);
  if (!item) return nullptr;
  const Json anchor =
      target.fragment.empty() ? Json{{"progress", 0}} : Json{{"fragment", target.fragment}};
  return {{"item", *item}, {"anchor", anchor}};
}

Json place_json(const ShownSpine& spine, const Place& place) {
  const auto item = spine.index_of(place.path);
  if (!item) return nullptr;
  return {{"item", *item}, {"anchor", {{"point", point_json(place)}}}};
}

Json matches_json(const ShownSpine& spine, const SearchResults& results) {
  Json matches = Json::array();
  for (const SearchMatch& match : results.matches) {
    matches.push_back({{"item", spine.index_of(match.start.path).value_or(0)},
                       {"start", point_json(match.start)},
                       {"end", point_json(match.end)},
                       {"before", match.before},
                       {"text", match.text},
                       {"after", match.after}});
  }
  return {{"matches", matches}, {"complete", results.complete}};
}

}  // namespace octavo::serve
