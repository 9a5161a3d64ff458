#include <utility>

#include "octavo/audit.hpp"
#include "octavo/names.hpp"
#include "octavo/publication_json.hpp"
#include "report/json.hpp"

namespace octavo {
namespace report {
namespace {

/// Each part of the model as JSON. They are members so that they may call each other in any order.
struct Info {
  template <typename Value>
  static Json of(const std::vector<Value>& values) {
    Json list = Json::array();
    for (const Value& value : values) list.push_back(of(value));
    return list;
  }

  static Json phrase(const char* key, const Phrase& phrase) {
    Json json = {{key, phrase.value}};
    put_unless_empty(json, "language", phrase.language);
    if (phrase.direction != Direction::automatic) json["direction"] = to_string(phrase.direction);
    return json;
  }

  static Json of(const Phrase& script) { return phrase("name", script); }

  /// With those of `details` that say something.
  static Json of(const Label& label, const Json& details = Json::object()) {
    Json json = phrase("name", label);
    put_unless_empty(json, "file_as", label.file_as);
    put_unless_empty(json, "alternate_scripts", of(label.alternate_scripts));
    return with(std::move(json), details);
  }

  static Json with(Json json, const Json& details) {
    for (const auto& [key, value] : details.items()) put_unless_empty(json, key, value);
    return json;
  }

  static Json of(const Title& title) { return of(title, {{"type", title.type}}); }
  static Json of(const Contributor& person) { return of(person.name, {{"roles", person.roles}}); }

  static Json of(const Identifier& identifier) {
    return with({{"value", identifier.value}}, {{"scheme", identifier.scheme}});
  }

  static Json of(const Subject& subject) {
    return of(subject.name, {{"authority", subject.authority}, {"term", subject.term}});
  }

  static Json of(const Series& series) {
    return of(
        series.name,
        {{"type", series.type}, {"position", series.position}, {"identifier", series.identifier}});
  }

  static Json of(const Accessibility& access) {
    return with(Json::object(), {{"conforms_to", access.conforms_to},
                                 {"access_modes", access.access_modes},
                                 {"sufficient_access_modes", access.sufficient_access_modes},
                                 {"features", access.features},
                                 {"hazards", access.hazards},
                                 {"summary", access.summary},
                                 {"certified_by", access.certified_by},
                                 {"certifier_credential", access.certifier_credential},
                                 {"certifier_report", access.certifier_report},
                                 {"exemption", access.exemption}});
  }

  static Json of(const LinkedResource& link) {
    return with({{link.remote ? "url" : "path", link.path}}, {{"fragment", link.fragment},
                                                              {"media_type", link.media_type},
                                                              {"relations", link.relations},
                                                              {"properties", link.properties},
                                                              {"refines", link.refines}});
  }

  static Json of(const Statement& statement) {
    return with(with({{"property", statement.property}}, phrase("value", statement)),
                {{"scheme", statement.scheme},
                 {"id", statement.id},
                 {"refines", statement.refines},
                 {"refinements", of(statement.refinements)}});
  }

  static Json of(const Collection& collection) {
    return {{"role", collection.role},
            {"statements", of(collection.metadata.statements)},
            {"links", of(collection.links)},
            {"collections", of(collection.collections)}};
  }

  static Json of(const MediaHandler& handler) {
    return {{"media_type", handler.media_type}, {"path", handler.path}};
  }

  static Json of(const Presentation& presentation) {
    return {{"layout", to_string(presentation.layout)},
            {"orientation", to_string(presentation.orientation)},
            {"spread", to_string(presentation.spread)},
            {"flow", to_string(presentation.flow)}};
  }

  static Json of(const SpineItem& item) {
    Json json = with({{"path", item.path}, {"linear", item.linear}}, of(item.presentation));
    json["page_side"] = to_string(item.page_side);
    return json;
  }

  static Json of(const Resource& resource) {
    return with(
        {{resource.remote ? "url" : "path", resource.path}, {"media_type", resource.media_type}},
        {{"id", resource.id},
         {"size", resource.remote ? Json() : Json(resource.size)},
         {"properties", resource.properties},
         {"fallback", resource.fallback},
         {"overlay", resource.overlay},
         {"duration", or_null(resource.duration)},
         {"encryption", resource.encryption}});
  }

  static Json of(const NavEntry& entry) {
    const Target target = entry.target.value_or(Target());
    return with({{"label", entry.label},
                 {"path", entry.target && !target.remote ? Json(target.path) : Json()},
                 {"fragment", target.fragment},
                 {"children", of(entry.children)}},
                {{"url", target.remote ? target.path : ""}, {"type", entry.type}});
  }

  static Json of(const NavList& list) {
    return {{"type", list.type}, {"label", list.label}, {"entries", of(list.entries)}};
  }

  static Json of(const Recovery& recovery) {
    return {
        {"kind", to_string(recovery.kind)}, {"path", recovery.path}, {"message", recovery.message}};
  }
};

Json info_of_metadata(const Metadata& metadata) {
  return {{"title", metadata.title},
          {"creators", Info::of(metadata.creators)},
          {"language", metadata.language},
          {"identifier", metadata.identifier},
          {"release_identifier", metadata.release_identifier},
          {"titles", Info::of(metadata.titles)},
          {"contributors", Info::of(metadata.contributors)},
          {"publishers", Info::of(metadata.publishers)},
          {"languages", metadata.languages},
          {"identifiers", Info::of(metadata.identifiers)},
          {"subjects", Info::of(metadata.subjects)},
          {"series", Info::of(metadata.series)},
          {"description", metadata.description},
          {"rights", metadata.rights},
          {"published", metadata.published},
          {"modified", metadata.modified},
          {"accessibility", Info::of(metadata.accessibility)},
          {"duration", or_null(metadata.duration)},
          {"narrators", metadata.narrators},
          {"links", Info::of(metadata.links)},
          {"statements", Info::of(metadata.statements)}};
}

/// `json` has the keys that come first.
Json info_of_book(Json json, const Publication& book) {
  json["version"] = book.version_text();
  Json metadata = info_of_metadata(book.metadata());
  for (const auto& entry : metadata.items()) json[entry.key()] = std::move(entry.value());
  Json& statement = json["accessibility_statement"] = Json::array();
  for (const StatementSection& section : accessibility_statement(book)) {
    statement.push_back({{"heading", section.heading}, {"lines", section.lines}});
  }
  json["rendition"] = book.package_path();
  json["renditions"] = book.package_paths();
  json["protected"] = book.protection().has_value();
  json["protection"] = or_null(book.protection());
  json["cover"] = book.cover() == nullptr ? Json() : Json(book.cover()->path);
  json.update(Info::of(book.presentation()));
  json["page_progression"] = to_string(book.page_progression());
  json["spine"] = Info::of(book.spine());
  json["resources"] = Info::of(book.resources());
  const Navigation& navigation = book.navigation();
  json["toc"] = Info::of(navigation.toc);
  json["page_list"] = Info::of(navigation.page_list);
  json["landmarks"] = Info::of(navigation.landmarks);
  json["other_lists"] = Info::of(navigation.other_lists);
  json["guide"] = Info::of(navigation.guide);
  json["collections"] = Info::of(book.collections());
  json["bindings"] = Info::of(book.bindings());
  json["recovered"] = Info::of(book.recoveries());  // last, when all the rest has been read
  return json;
}

}  // namespace
}  // namespace report

std::string info_json(const Publication& book) {
  return report::dump(report::info_of_book({}, book));
}

std::string info_json(const Publication& book, std::string_view input) {
  return report::dump(report::info_of_book({{"input", input}}, book));
}

std::string info_json(const Unchecked& unopened) {
  return report::dump({{"input", unopened.input}, {"error", unopened.reason}});
}

}  // namespace octavo
