#include "serve/resources.hpp"

#include <algorithm>
#include <string>

#include "base/encoding.hpp"
#include "base/fail.hpp"
#include "base/strings.hpp"
#include "octavo/publication_json.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/book.hpp"
#include "serve/assets.hpp"
#include "serve/bindings.hpp"
#include "serve/documents.hpp"
#include "serve/prefixed_css.hpp"
#include "syntax/path.hpp"

namespace octavo::serve {
namespace {

/// The page asks with this for the document of a note, which need not be in the spine.
constexpr std::string_view note_parameter = "octavo-note";

bool browser_knows(std::string_view type) {
  return is_document_type(type) || is_bitmap_type(type) ||
         media_type::is_core(type, Spec::epub33) || media_type::is_font(type) ||
         is_one_of(type, {"video/mp4", "video/webm"});
}

/// The resource that a request for `path` gets: the one that it means if it is misspelt, or a
/// fallback. Files that the manifest does not list are not served (EPUB Reading Systems 3.3 §5.4).
const Resource& resource_for(const ShownSpine& spine, std::string_view path,
                             const Request& request) {
  const Publication& book = spine.book();
  const Resource* resource = book.find(path);
  if (resource == nullptr) {
    const auto meant = book.resolve("", percent_encode_path(path));
    if (meant) resource = book.find(meant->path);
  }
  if (resource == nullptr || resource->remote ||
      (resource->id.empty() && !spine.index_of(resource->path))) {
    fail(ErrorCode::not_found, "the manifest has no {}", path);
  }
  // A script that fetches a file wants that file, whatever its type.
  if (request.header("sec-fetch-dest") == "empty") return *resource;
  const Resource* fallback = book.fallback(resource->path, browser_knows);
  return fallback != nullptr && !fallback->remote ? *fallback : *resource;
}

Response redirect_between(std::string_view from, std::string_view to) {
  return redirect_to("./" + relative_url(from, to));
}

/// A manifest can put anything in place of a media type.
std::string header_safe_type(const std::string& type) {
  const bool is_safe =
      contains(type, "/") && std::ranges::all_of(type, [](char c) { return c >= ' ' && c <= '~'; });
  return is_safe ? type : "application/octet-stream";
}

Response stored_resource(const Publication& book, const Resource& resource,
                         const Request& request) {
  const auto range = requested_range(request.header("range"), resource.size);
  if (range && range->length == 0) {
    return {.status = Status::range_not_satisfiable,
            .headers = {{"Content-Range", fmt::format("bytes */{}", resource.size)}}};
  }
  Response response{.media_type = header_safe_type(resource.media_type),
                    .stream = book.stream(resource.path, range.value_or(ByteRange())),
                    .stream_size = range ? range->length : resource.size,
                    .headers = {{"Accept-Ranges", "bytes"}}};
  if (range) {
    response.status = Status::partial_content;
    response.headers["Content-Range"] = fmt::format(
        "bytes {}-{}/{}", range->offset, range->offset + range->length - 1, resource.size);
  }
  return response;
}

Response style_sheet(const Publication& book, const Resource& resource) {
  const reading::Archive& archive = reading::Book::of(book).archive();
  archive.require_clear(resource.path);
  const DecodedText css = decode_text(archive.container().read(resource.path));
  return text_response(media_type::css, unprefixed_css(css.text));
}

Response reader_file(const ShownSpine& spine, const Request& request) {
  if (request.path == frame_script_path) {
    return text_response("text/javascript", std::string(asset("frame.js")));
  }
  if (request.path == picture_page_path) {
    return text_response(media_type::xhtml,
                         picture_page(spine.resource(request.number("item")).path));
  }
  return {.headers = {{"Clear-Site-Data", R"("cookies", "storage")"}}};
}

bool is_embedded(const ShownSpine& spine, const Resource& resource, const Request& request) {
  if (spine.index_of(resource.path) || request.query.contains(note_parameter)) return false;
  const std::string_view use = request.header("sec-fetch-dest");
  return use == "iframe" || (use == "object" && is_handler(spine.book(), resource.path));
}

}  // namespace

Response respond_as_book(const ShownSpine& spine, const Origins& origins, const Request& request) {
  const std::string_view use = request.header("sec-fetch-dest");
  // Either would be free of the page's confinement: a service worker makes its own responses.
  if (use == "document" || !request.header("service-worker").empty()) {
    return refusal(Status::forbidden, "the book is shown only inside the reader");
  }
  if (is_one_of(request.path, {frame_script_path, picture_page_path, forget_path})) {
    return reader_file(spine, request);
  }

  const Resource& resource = resource_for(spine, request.path, request);
  if (resource.path != request.path) return redirect_between(request.path, resource.path);
  // From another origin, an embedded script cannot touch its host (EPUB Reading Systems 3.3 §6.4).
  if (origins.realm() == Realm::spine && is_embedded(spine, resource, request)) {
    return redirect_to(origins.of_book(Realm::embedded, origins.rendition()) + request.target);
  }
  if (is_document_type(resource.media_type) && is_one_of(use, {"iframe", "object", "embed"})) {
    const bool is_svg = resource.media_type == media_type::svg;
    return text_response(is_svg ? media_type::svg : media_type::xhtml,
                         framed_document(spine, resource.path));
  }
  if (use == "style") return style_sheet(spine.book(), resource);
  return stored_resource(spine.book(), resource, request);
}

Response respond_as_readium(const ShownSpine& spine, std::string_view path, const Origins& origins,
                            const Request& request) {
  const Publication& book = spine.book();
  if (path == "manifest.json") {
    return {.media_type = "application/webpub+json",
            .body = readium_manifest(book, origins.own() + '/' + request.path)};
  }
  if (path == "positions.json") {
    return {.media_type = "application/vnd.readium.position-list+json",
            .body = readium_positions(book)};
  }
  const Resource& resource = resource_for(spine, path, request);
  Response response = resource.path == path ? stored_resource(book, resource, request)
                                            : redirect_between(path, resource.path);
  // This is the reader's own origin, on which nothing of the book may run.
  response.headers["Content-Security-Policy"] =
      "sandbox; default-src 'self' data: 'unsafe-inline'; script-src 'none'; frame-ancestors "
      "'none'";
  return response;
}

}  // namespace octavo::serve
