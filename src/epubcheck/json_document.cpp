#include <algorithm>
#include <tuple>

#include <fmt/chrono.h>

#include "epubcheck/documents.hpp"
#include "epubcheck/request.hpp"
#include "platform/system.hpp"
#include "report/json.hpp"
#include "syntax/path.hpp"

namespace octavo::epubcheck {
namespace {

using report::Json;
using report::or_null;

Json null_if_empty(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json messages_json(std::vector<MessageGroup> groups) {
  std::ranges::sort(groups, {},
                    [](const MessageGroup& g) { return std::tie(g.first->id, g.first->text); });
  Json messages = Json::array();
  for (const MessageGroup& group : groups) {
    Json locations = Json::array();
    for (const Location& at : group.locations) {
      locations.push_back({{"url", {{"opaque", false}, {"hierarchical", true}}},
                           {"path", at.path},
                           {"line", at.line},
                           {"column", at.column},
                           {"context", nullptr}});
    }
    messages.push_back({{"ID", group.first->id},
                        {"severity", label_of(group.first->severity)},
                        {"message", group.first->text},
                        {"additionalLocations", group.left_out},
                        {"locations", locations},
                        {"suggestion", null_if_empty(group.first->suggestion)}});
  }
  return messages;
}

Json checker_json(const Assessment& assessment) {
  const auto count = [&](Severity severity) {
    return std::ranges::count(assessment.messages, severity,
                              [](const MessageGroup& g) { return g.first->severity; });
  };
  return {{"path", assessment.path},
          {"filename", file_name_of(assessment.path)},
          {"checkerVersion", release},
          {"checkDate", fmt::format("{:%m-%d-%Y %H:%M:%S}", platform::local_time_now())},
          {"elapsedTime", assessment.milliseconds},
          {"nFatal", count(Severity::fatal)},
          {"nError", count(Severity::error)},
          {"nWarning", count(Severity::warning)},
          {"nUsage", count(Severity::usage)}};
}

Json font_names(const Survey& book, bool embedded) {
  Json names = Json::array();
  for (const FontFace& font : book.fonts) {
    if (font.embedded == embedded) names.push_back(font.name());
  }
  return names;
}

Json publication_json(const Survey& book) {
  return {{"publisher", or_null(book.last("publisher"))},
          {"title", or_null(book.last("title"))},
          {"creator", book.all("creator")},
          {"date", or_null(book.modified)},
          {"subject", book.all("subject")},
          {"description", or_null(book.last("description"))},
          {"rights", or_null(book.last("rights"))},
          {"identifier", or_null(book.identifier)},
          {"language", or_null(book.last("language"))},
          {"nSpines", book.spine_items},
          {"checkSum", 0},
          {"renditionLayout", book.rendition.layout},
          {"renditionOrientation", book.rendition.orientation},
          {"renditionSpread", book.rendition.spread},
          {"ePubVersion", or_null(book.version)},
          {"isScripted", book.scripted()},
          {"hasFixedFormat", book.has_fixed_layout()},
          {"isBackwardCompatible", !book.scripted() && !book.has_fixed_layout() && !book.lacks_ncx},
          {"hasAudio", book.has_media("audio/")},
          {"hasVideo", book.has_media("video/")},
          {"charsCount", book.characters},
          {"embeddedFonts", font_names(book, true)},
          {"refFonts", font_names(book, false)},
          {"hasEncryption", book.has_encryption},
          {"hasSignatures", book.has_signatures},
          {"contributors", book.all("contributor")}};
}

Json item_json(const std::string& path, const SurveyedItem& item) {
  const SpinePlace place = item.spine.value_or(SpinePlace{});
  const auto in_spine = [&](const Json& value) { return item.spine ? value : Json(); };
  return {{"id", item.id.value_or("ePubCheck.NoManifestRef:" + path)},
          {"fileName", path},
          {"media_type", or_null(item.media_type)},
          {"compressedSize", item.compressed_size},
          {"uncompressedSize", item.size},
          {"compressionMethod", or_null(item.compression)},
          {"checkSum", or_null(item.digest)},
          {"isSpineItem", item.spine.has_value()},
          {"spineIndex", in_spine(place.index)},
          {"isLinear", item.spine && place.linear},
          {"isFixedFormat", in_spine(place.rendition.fixed())},
          {"isScripted", item.scripted},
          {"renditionLayout", in_spine(place.rendition.layout)},
          {"renditionOrientation", in_spine(place.rendition.orientation)},
          {"renditionSpread", in_spine(place.rendition.spread)},
          {"referencedItems", item.references}};
}

Json items_json(const Survey& book) {
  std::vector<Json> items;
  items.reserve(book.items.size());
  for (const auto& [path, item] : book.items) items.push_back(item_json(path, item));
  std::ranges::stable_sort(items, {}, [](const Json& item) -> const std::string& {
    return item.front().get_ref<const std::string&>();
  });
  return items;
}

}  // namespace

std::string json_document(const Assessment& assessment) {
  return report::dump({{"messages", messages_json(assessment.messages)},
                       {"customMessageFileName", null_if_empty(assessment.custom_messages)},
                       {"checker", checker_json(assessment)},
                       {"publication", publication_json(assessment.survey)},
                       {"items", items_json(assessment.survey)}},
                      true) +
         '\n';
}

}  // namespace octavo::epubcheck
