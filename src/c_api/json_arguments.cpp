#include "c_api/json_arguments.hpp"

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "report/json.hpp"

namespace octavo::c_api {
namespace {

using report::Json;

/// Hands the object to `read`, once it is known to have no other keys than these.
template <typename Read>
auto read_object(const char* json, std::initializer_list<std::string_view> keys, Read read) {
  const auto shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > 2) fail(ErrorCode::invalid_argument, "the options are nested too deeply");
    return true;
  };
  try {
    const Json object = Json::parse(json != nullptr ? json : "{}", shallow);
    for (const auto& [key, value] : object.get_ref<const Json::object_t&>()) {
      if (!is_one_of(key, keys))
        fail(ErrorCode::invalid_argument, "\"{}\" is none of {}", key, join(keys, ", "));
    }
    return read(object);
  } catch (const Json::exception& error) {
    fail(ErrorCode::invalid_argument, "the options cannot be read: {}", error.what());
  }
}

template <typename Value>
std::optional<Value> either(const Json& object, const char* key,
                            std::pair<std::string_view, Value> one,
                            std::pair<std::string_view, Value> other) {
  if (!object.contains(key)) return std::nullopt;
  const std::string word = object[key];
  if (word != one.first && word != other.first)
    fail(ErrorCode::invalid_argument, "{} is {} or {}", key, one.first, other.first);
  return word == one.first ? one.second : other.second;
}

std::vector<std::string> list_in(const Json& object, const char* key) {
  return object.value(key, std::vector<std::string>());
}

std::optional<double> number_in(const Json& object, const char* key) {
  return object.contains(key) ? std::optional(object[key].get<double>()) : std::nullopt;
}

}  // namespace

CheckOptions check_options_from(const char* json) {
  return read_object(json, {"usage", "strict", "spec", "ignore", "jobs"}, [](const Json& object) {
    CheckOptions options{
        .spec = either<Spec>(object, "spec", {"3.3", Spec::epub33}, {"3.4", Spec::epub34})
                    .value_or(Spec::epub33),
        .usage = object.value("usage", false),
        .strict = object.value("strict", false),
        .jobs = object.value("jobs", 0U)};
    for (const std::string& rule : list_in(object, "ignore"))
      options.overrides.push_back({rule, std::nullopt});
    return options;
  });
}

Preferences preferences_from(const char* json) {
  return read_object(json, {"languages", "layout", "access_modes", "width", "height", "features"},
                     [](const Json& object) {
                       return Preferences{
                           list_in(object, "languages"),
                           either<Layout>(object, "layout", {"reflowable", Layout::reflowable},
                                          {"pre-paginated", Layout::pre_paginated}),
                           list_in(object, "access_modes"),
                           number_in(object, "width"),
                           number_in(object, "height"),
                           object.value("features", std::map<std::string, std::string>())};
                     });
}

}  // namespace octavo::c_api
