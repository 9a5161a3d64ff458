#include "base/strings.hpp"
#include "octavo/cfi.hpp"
#include "octavo/renditions.hpp"
#include "report/json.hpp"

namespace octavo {
namespace {

using report::Json;

Json place_as_json(const Place& place) {
  return {{"path", place.path},
          {"steps", place.steps},
          {"offset", report::or_null(place.offset)},
          {"seconds", report::or_null(place.seconds)},
          {"point", place.point ? Json{{"x", place.point->x}, {"y", place.point->y}} : Json()}};
}

Json unless_absent(const std::string& attribute) {
  return attribute.empty() ? Json() : Json(attribute);
}

Json shared_metadata_as_json(const SharedMetadata& metadata) {
  Json entries = Json::array();
  for (const auto& [name, value] : metadata.entries)
    entries.push_back({{"name", name}, {"value", value}});
  return {{"identifier", unless_absent(metadata.identifier)},
          {"modified", unless_absent(metadata.modified)},
          {"release_identifier", unless_absent(metadata.release_identifier)},
          {"entries", entries}};
}

}  // namespace

std::string to_json(const ResolvedLocation& location) {
  Json json = place_as_json(location.start);
  json["before"] = location.before;
  json["after"] = location.after;
  json["cfi"] = location.cfi.str();
  json["corrected"] = location.corrected;
  json["side"] = location.side ? Json(location.side == Side::before ? "before" : "after") : Json();
  json["end"] = location.end ? place_as_json(*location.end) : Json();
  json["text"] = location.end ? Json(location.text) : Json();
  return report::dump(json);
}

std::string to_json(const RenditionList& list) {
  Json renditions = Json::array();
  for (const auto& [path, attributes] : list.renditions) {
    renditions.push_back({{"path", path},
                          {"default", renditions.empty()},
                          {"label", unless_absent(attributes.label)},
                          {"language", unless_absent(attributes.language)},
                          {"layout", unless_absent(attributes.layout)},
                          {"media", unless_absent(attributes.media)},
                          {"access_modes", words(attributes.access_mode)}});
    report::put_unless_empty(renditions.back(), "label_language", attributes.label_language);
  }
  return report::dump(
      {{"renditions", renditions},
       {"metadata", list.metadata ? shared_metadata_as_json(*list.metadata) : Json()},
       {"mapping", report::or_null(list.mapping_path)}});
}

std::string to_json(const Selection& selection) {
  Json steps = Json::array();
  for (const auto& [path, reason] : selection.steps)
    steps.push_back({{"path", path}, {"reason", reason}});
  Json json = {{"path", selection.package_path}, {"steps", steps}};
  report::put_unless_empty(json, "warnings", selection.warnings);
  return report::dump(json);
}

std::string to_json(const MappedLocation& location) {
  Json json = place_as_json(location.place);
  json["cfi"] = location.cfi ? Json(location.cfi->str()) : Json();
  json["method"] = location.method == MappedLocation::Method::mapping ? "mapping" : "estimate";
  return report::dump(json);
}

}  // namespace octavo
