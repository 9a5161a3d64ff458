#include "report/readium_metadata.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/decimal.hpp"
#include "base/strings.hpp"
#include "publication/accessibility_terms.hpp"
#include "report/identifier_urn.hpp"
#include "report/readium_links.hpp"
#include "syntax/date.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::report {
namespace {

/// The manifest's schema admits only the terms of each vocabulary.
Json among(const std::vector<std::string>& values, std::string_view terms) {
  Json known = Json::array();
  for (const std::string& value : values) {
    if (has_word(terms, value)) known.push_back(value);
  }
  return known;
}

bool fits_language_pattern(std::string_view tag) {
  // The schema's pattern minds the case of the singletons, which BCP 47 does not.
  return is_language_tag(tag) && !contains(tag, "X-") && !tag.starts_with("I-");
}

/// A string, or with alternate scripts a map by language.
Json language_map(const Label& label, const Metadata& metadata) {
  const std::string& own = label.language.empty() ? metadata.language : label.language;
  Json map = {{fits_language_pattern(own) ? own : "und", label.value}};
  for (const Phrase& other : label.alternate_scripts) {
    constexpr std::size_t most_languages = 64;  // each key is looked for among all before it
    if (fits_language_pattern(other.language) && map.size() < most_languages) {
      map.emplace(other.language, other.value);
    }
  }
  return map.size() > 1 ? map : Json(label.value);
}

Json named_object(const Label& label, const Metadata& metadata) {
  Json object = {{"name", language_map(label, metadata)}};
  put_unless_empty(object, "sortAs", label.file_as);
  return object;
}

std::string_view key_for_role(std::string_view relator) {
  static constexpr auto keys =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"aut", "author"},
                                                                    {"trl", "translator"},
                                                                    {"edt", "editor"},
                                                                    {"art", "artist"},
                                                                    {"ill", "illustrator"},
                                                                    {"clr", "colorist"},
                                                                    {"nrt", "narrator"},
                                                                    {"pbl", "publisher"}});
  const auto found = std::ranges::find(keys, relator, [](const auto& key) { return key.first; });
  return found == keys.end() ? "" : found->second;
}

void add_people(const std::vector<Contributor>& people, const char* without_role,
                const Metadata& metadata, Json& json) {
  for (const Contributor& person : people) {
    Json object = named_object(person.name, metadata);
    std::vector<std::string_view> keys;
    for (const std::string& role : person.roles) {
      const std::string_view key = key_for_role(role);
      if (!key.empty() && !is_one_of(key, keys)) keys.push_back(key);
    }
    if (keys.empty()) {
      put_unless_empty(object, "role", person.roles);
      keys.emplace_back(person.roles.empty() ? without_role : "contributor");
    }
    for (const std::string_view key : keys) json[std::string(key)].push_back(object);
  }
}

/// As a date or a date and time of RFC 3339, or empty. A missing month or day is the first.
std::string rfc3339(std::string_view written, bool with_time) {
  constexpr std::string_view first_moment = "0000-01-01T00:00:00Z";
  constexpr std::size_t date_size = 10;
  constexpr std::size_t time_size = 19;
  if (!is_w3c_date(written.substr(0, written.find('T')))) return {};
  std::string full(written.substr(0, date_size));
  full += first_moment.substr(full.size());
  if (!is_utc_timestamp(full)) return {};
  if (written.size() > time_size &&
      is_utc_timestamp(std::string(written.substr(0, time_size)) + 'Z')) {
    const std::string_view rest = written.substr(time_size);
    const auto sign = rest.find_first_of("+-");
    if (rest.ends_with('Z') || (sign != std::string_view::npos && rest.size() - sign == 6)) {
      return std::string(written);
    }
  }
  return with_time ? full : full.substr(0, date_size);
}

void add_titles(const Metadata& metadata, Json& json) {
  json["title"] =
      metadata.titles.empty() ? Json("") : language_map(metadata.titles.front(), metadata);
  if (metadata.titles.empty()) return;
  put_unless_empty(json, "sortAs", metadata.titles.front().file_as);
  const auto subtitle = std::ranges::find(metadata.titles, "subtitle", &Title::type);
  if (subtitle != metadata.titles.end()) json["subtitle"] = language_map(*subtitle, metadata);
}

void add_identifiers(const Metadata& metadata, Json& json) {
  if (is_strict_uri(metadata.identifier)) json["identifier"] = metadata.identifier;
  for (const Identifier& identifier : metadata.identifiers) {
    const bool is_unique = identifier.value == metadata.identifier;
    const std::string urn = urn_of(identifier);
    if (is_unique && !urn.empty()) json["identifier"] = urn;
    if (is_unique && urn.empty() && json.contains("identifier")) continue;
    json["altIdentifier"].push_back({{"value", is_unique || urn.empty() ? identifier.value : urn}});
  }
}

void add_series_and_subjects(const Metadata& metadata, Json& json) {
  for (const Series& series : metadata.series) {
    Json object = named_object(series.name, metadata);
    if (is_strict_uri(series.identifier)) object["identifier"] = series.identifier;
    std::string_view digits = series.position;
    if (const auto position = take_decimal(digits)) object["position"] = *position;
    json["belongsTo"][series.type == "series" ? "series" : "collection"].push_back(
        std::move(object));
  }
  for (const Subject& subject : metadata.subjects) {
    Json object = named_object(subject.name, metadata);
    put_unless_empty(object, "code", subject.term);
    if (is_strict_uri(subject.authority)) object["scheme"] = subject.authority;
    json["subject"].push_back(std::move(object));
  }
}

/// EPUB Accessibility 1.1 states conformance in words, for which Readium has URLs.
std::string conformance_url(const std::string& claim) {
  const auto parts = words(claim);
  if (parts.size() != 8 || !claim.starts_with("EPUB Accessibility 1.1 - WCAG ")) return claim;
  return "https://www.w3.org/TR/epub-a11y-11#wcag-" + std::string(parts[5]) + '-' +
         to_lower(parts[7]);
}

Json readium_accessibility(const Accessibility& access) {
  Json json = Json::object();
  for (const std::string& claim : access.conforms_to) {
    if (const auto url = conformance_url(claim); is_strict_uri(url))
      json["conformsTo"].push_back(url);
  }
  put_unless_empty(json, "accessMode", among(access.access_modes, vocabulary::access_modes));
  for (const auto& set : access.sufficient_access_modes) {
    const Json modes = among(set, vocabulary::sufficient_access_modes);
    if (modes.size() == set.size()) json["accessModeSufficient"].push_back(modes);
  }
  put_unless_empty(json, "feature", among(access.features, vocabulary::accessibility_features));
  put_unless_empty(json, "hazard", among(access.hazards, vocabulary::accessibility_hazards));
  put_unless_empty(json, "summary", access.summary);
  Json certification = Json::object();
  put_unless_empty(certification, "certifiedBy", access.certified_by);
  put_unless_empty(certification, "credential", access.certifier_credential);
  put_unless_empty(certification, "report", access.certifier_report);
  put_unless_empty(json, "certification", certification);
  if (has_word(vocabulary::accessibility_exemptions, access.exemption)) {
    json["exemption"] = access.exemption;
  }
  return json;
}

void add_reading_manner(const Publication& book, Json& json) {
  const Layout layout = book.presentation().layout;
  json["layout"] = layout == Layout::reflowable ? "reflowable"
                   : layout == Layout::roll     ? "scrolled"
                                                : "fixed";
  json["readingProgression"] = book.page_progression() == Direction::rtl ? "rtl" : "ltr";
  const Metadata& metadata = book.metadata();
  if (metadata.duration > 0.0) json["duration"] = *metadata.duration;
  Json overlay = Json::object();
  put_unless_empty(overlay, "activeClass", metadata.active_class);
  put_unless_empty(overlay, "playbackActiveClass", metadata.playback_active_class);
  put_unless_empty(json, "mediaOverlay", overlay);
}

}  // namespace

Json readium_metadata(const Publication& book) {
  const Metadata& metadata = book.metadata();
  Json json = {{"@type", "http://schema.org/Book"},
               {"conformsTo", Json::array({"https://readium.org/webpub-manifest/profiles/epub"})}};
  add_titles(metadata, json);
  add_identifiers(metadata, json);
  for (const std::string& language : metadata.languages) {
    if (fits_language_pattern(language)) json["language"].push_back(language);
  }
  add_people(metadata.creators, "author", metadata, json);
  add_people(metadata.contributors, "contributor", metadata, json);
  for (const std::string& narrator : metadata.narrators)
    json["narrator"].push_back({{"name", narrator}});
  for (const Label& publisher : metadata.publishers)
    json["publisher"].push_back(named_object(publisher, metadata));
  put_unless_empty(json, "description", metadata.description);
  put_unless_empty(json, "published", rfc3339(metadata.published, false));
  put_unless_empty(json, "modified", rfc3339(metadata.modified, true));
  add_series_and_subjects(metadata, json);
  put_unless_empty(json, "accessibility", readium_accessibility(metadata.accessibility));
  add_reading_manner(book, json);
  return json;
}

}  // namespace octavo::report
