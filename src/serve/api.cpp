#include "serve/api.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "base/encoding.hpp"
#include "base/fail.hpp"
#include "base/strings.hpp"
#include "container/container.hpp"
#include "octavo/cfi.hpp"
#include "octavo/renditions.hpp"
#include "octavo/report.hpp"
#include "octavo/search.hpp"
#include "report/json.hpp"
#include "serve/outline.hpp"
#include "serve/source_lines.hpp"

namespace octavo::serve {
namespace {

using report::Json;

constexpr std::string_view json_type = "application/json";

std::shared_ptr<const ShownSpine> asked_spine(const ApiCall& call) {
  return call.book.rendition(call.request.number("rendition"));
}

std::vector<std::string_view> listed_in(std::string_view parameter) {
  return parameter.empty() ? std::vector<std::string_view>() : split(parameter, ',');
}

Json rendition_index(const Publication& book, std::string_view package_path) {
  const auto& paths = book.package_paths();
  const auto found = std::ranges::find(paths, package_path);
  return found == paths.end() ? Json() : Json(found - paths.begin());
}

std::string rendition_label(const RenditionInfo& rendition) {
  const RenditionAttributes& attributes = rendition.attributes;
  if (!is_blank(attributes.label)) return attributes.label;
  std::vector<std::string> traits{attributes.language, attributes.layout, attributes.access_mode,
                                  attributes.media};
  std::erase(traits, "");
  return traits.empty() ? rendition.package_path : join(traits, ", ");
}

Json answer_book(const ApiCall& call) {
  const Publication book = call.book.publication();
  Json renditions = Json::array();
  Json origins = Json::array();
  for (const RenditionInfo& rendition : list_renditions(book).renditions) {
    origins.push_back(call.origins.of_book(Realm::spine, renditions.size()));
    origins.push_back(call.origins.of_book(Realm::embedded, renditions.size()));
    renditions.push_back({{"path", rendition.package_path}, {"label", rendition_label(rendition)}});
  }
  return {{"id", call.book.id()},
          {"identifier", book.metadata().identifier},
          {"renditions", renditions},
          {"asked", rendition_index(book, call.options.rendition)},
          {"origins", origins}};
}

Json answer_revision(const ApiCall& call) { return call.book.revision(); }

Json answer_rendition(const ApiCall& call) {
  return outline_json(*asked_spine(call), call.request.number("rendition"), call.origins);
}

/// Why the document is not well-formed, if it is not. It has to have been read.
Json markup_fault(const Publication& book, std::string_view path) {
  for (const Recovery& recovery : book.recoveries()) {
    if (recovery.kind == RecoveryKind::markup && recovery.path == path) {
      return fmt::format("{}: {}", path, recovery.message);
    }
  }
  return nullptr;
}

Json answer_document(const ApiCall& call) {
  const auto spine = asked_spine(call);
  const std::size_t item = call.request.number("item");
  const Publication& book = spine->book();
  const Resource& resource = spine->resource(item);
  if (is_document_type(resource.media_type)) {
    // The page can show why this fails, as it could not for a frame that fails to load.
    static_cast<void>(book.read_xml(resource.path));
  } else if (!is_bitmap_type(resource.media_type)) {
    fail(ErrorCode::damaged, "{} is {}, which cannot be shown and has no fallback that can",
         resource.path, resource.media_type);
  }
  return {{"fault", markup_fault(book, resource.path)}};
}

Json answer_overlay(const ApiCall& call) {
  return overlay_json(*asked_spine(call), call.request.number("rendition"),
                      call.request.number("item"));
}

Json answer_link(const ApiCall& call) {
  const auto spine = asked_spine(call);
  const auto target = spine->book().resolve("", call.request.parameter("url"));
  if (!target) return nullptr;
  if (!target->fragment.starts_with("epubcfi(")) return place_json(*spine, *target);
  return place_json(*spine, resolve_location(spine->book(), target->fragment).start);
}

Json answer_select(const ApiCall& call) {
  const Publication book = call.book.publication();
  const auto languages = listed_in(call.request.parameter("languages"));
  const Preferences preferences{.languages = {languages.begin(), languages.end()},
                                .width = std::max(1U, call.request.number("width")),
                                .height = std::max(1U, call.request.number("height"))};
  return rendition_index(book, select_rendition(book, preferences).package_path);
}

/// The CFI of the point that the page is at, or of its document if a script has made that point.
std::string asked_location(const ShownSpine& spine, const Request& request) {
  const Place document{.path = spine.item(request.number("item")).path};
  Place place = document;
  for (const std::string_view step : listed_in(request.parameter("steps"))) {
    place.steps.push_back(static_cast<std::uint32_t>(whole_number(step).value_or(0)));
  }
  if (!place.steps.empty() && place.steps.back() % 2 == 1) place.offset = request.number("offset");
  try {
    return make_cfi(spine.book(), place).str();
  } catch (const Error&) {
    return make_cfi(spine.book(), document).str();
  }
}

Json answer_cfi(const ApiCall& call) { return asked_location(*asked_spine(call), call.request); }

Json answer_search(const ApiCall& call) {
  const auto spine = asked_spine(call);
  return matches_json(*spine, search(spine->book(), call.request.parameter("words")));
}

Json answer_map(const ApiCall& call) {
  const auto from = asked_spine(call);
  const auto to = call.book.rendition(call.request.number("to"));
  const MappedLocation mapped = RenditionMap(from->book())
                                    .map(asked_location(*from, call.request),
                                         from->book().package_path(), to->book().package_path());
  return place_json(*to, mapped.place);
}

// From the container itself, since the faults of a book that does not open matter most.
Json answer_source(const ApiCall& call) {
  const auto container = container::open_container(call.book.path(), call.book.limits());
  const DecodedText file = decode_text(container->read(call.request.parameter("path")));
  const auto [first_line, lines] =
      lines_around(file.text, call.request.number("line"), call.request.number("column"));
  return {{"firstLine", first_line}, {"lines", lines}};
}

Json answer_rule(const ApiCall& call) {
  const auto found = find_rules(call.request.parameter("rule"));
  if (found.empty()) fail(ErrorCode::not_found, "there is no such rule");
  return {{"advice", found.front()->advice}, {"section", found.front()->section}};
}

struct ApiRoute {
  std::string_view name;
  Json (*answer)(const ApiCall&);
};

constexpr auto api_routes = std::to_array<ApiRoute>({
    {"book", answer_book},
    {"cfi", answer_cfi},
    {"document", answer_document},
    {"link", answer_link},
    {"map", answer_map},
    {"overlay", answer_overlay},
    {"rendition", answer_rendition},
    {"revision", answer_revision},
    {"rule", answer_rule},
    {"search", answer_search},
    {"select", answer_select},
    {"source", answer_source},
});

}  // namespace

Response respond_as_api(std::string_view route, const ApiCall& call) {
  if (route == "findings") {
    return text_response(
        json_type, to_json(check(call.book.path(), {.limits = call.book.limits(), .audit = true})));
  }
  const auto found = std::ranges::find(api_routes, route, &ApiRoute::name);
  if (found == api_routes.end()) fail(ErrorCode::not_found, "there is no such call");
  return text_response(json_type, report::dump(found->answer(call)));
}

}  // namespace octavo::serve
