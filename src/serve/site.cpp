#include "serve/site.hpp"

#include <array>
#include <exception>
#include <string>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "serve/api.hpp"
#include "serve/assets.hpp"
#include "serve/resources.hpp"

namespace octavo::serve {
namespace {

struct PageFile {
  std::string_view path;
  std::string_view asset;
  std::string_view media_type;
};

constexpr auto page_files = std::to_array<PageFile>({
    {"", "index.html", "text/html"},
    {"reader.js", "reader.js", "text/javascript"},
    {"reader.css", "reader.css", "text/css"},
});

/// The first segment of a path, and the rest.
std::pair<std::string_view, std::string_view> split_segment(std::string_view path) {
  const std::size_t slash = path.find('/');
  if (slash == std::string_view::npos) return {path, {}};
  return {path.substr(0, slash), path.substr(slash + 1)};
}

}  // namespace

Site::Site(const std::filesystem::path& book, ServeOptions options)
    : options_(std::move(options)), book_(book, options_.limits) {
  Publication publication = book_.publication();
  if (!options_.rendition.empty()) publication = publication.rendition(options_.rendition);
  if (publication.spine().empty()) {
    fail(ErrorCode::damaged, "{}: the spine has nothing to show", book.string());
  }
  const std::string& first = publication.spine().front().path;
  if (const auto scheme = publication.protection();
      scheme && !publication.at(first).encryption.empty()) {
    fail(ErrorCode::protected_book, "{}: the book is encrypted (DRM: {})", book.string(), *scheme);
  }
}

Response Site::respond(const Request& request) {
  const auto origins = Origins::of(request.header("host"), book_.id());
  if (!origins)
    return refusal(Status::forbidden, "this server answers only to 127.0.0.1 and localhost");
  Response response = route(*origins, request);
  response.headers.merge(origins->confinement(options_.allow_remote));
  response.headers.emplace("Cache-Control", "no-store");
  return response;
}

Response Site::route(const Origins& origins, const Request& request) {
  try {
    if (origins.realm() == Realm::page) return route_page(origins, request);
    return respond_as_book(*book_.rendition(origins.rendition()), origins, request);
  } catch (const Error& error) {
    return refusal(error);
  } catch (const std::exception& error) {
    return refusal(Status::internal_error, error.what());
  }
}

Response Site::route_page(const Origins& origins, const Request& request) {
  for (const PageFile& file : page_files) {
    if (request.path == file.path)
      return text_response(file.media_type, std::string(asset(file.asset)));
  }
  if (is_one_of(request.path, {"manifest.json", "positions.json"})) {
    return redirect_to("/publication/0/" + request.path);
  }
  const auto [area, rest] = split_segment(request.path);
  if (area == "api") return respond_as_api(rest, {book_, options_, origins, request});
  const auto [number, path] = split_segment(rest);
  if (const auto rendition = whole_number(number); area == "publication" && rendition) {
    return respond_as_readium(*book_.rendition(*rendition), path, origins, request);
  }
  return refusal(Status::not_found, "there is nothing at this address");
}

}  // namespace octavo::serve
