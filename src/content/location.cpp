#include "content/location.hpp"

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "content/cfi_maker.hpp"
#include "content/cfi_resolver.hpp"
#include "syntax/media_fragment.hpp"
#include "syntax/path.hpp"

namespace octavo::content {
namespace {

std::string some_of(std::span<const std::string_view> names) {
  constexpr std::size_t most = 40;
  if (names.empty()) return "none";
  if (names.size() <= most) return join(names, ", ");
  return fmt::format("{} and {} more", join(names.first(most), ", "), names.size() - most);
}

std::string listed_spine(const Locator& locator) {
  std::vector<std::string_view> paths;
  for (const opf::Itemref& itemref : locator.package().spine.items) {
    if (const std::string* path = locator.path_of(*itemref.element)) paths.push_back(*path);
  }
  return some_of(paths);
}

Extent extent_between(Locator& locator, Place start, std::optional<Place> end) {
  Extent extent{std::move(start), std::move(end)};
  if (std::optional<cfi::Path> path = path_to(locator, extent.start)) {
    extent.cfi = {*std::move(path), extent.end ? path_to(locator, *extent.end) : std::nullopt};
  }
  return extent;
}

Extent extent_of_media(Locator& locator, const std::string& path, const MediaFragment& fragment) {
  Place start{path};
  Place end{path};
  if (fragment.interval) {
    start.seconds = fragment.interval->begin;
    end.seconds = fragment.interval->end.value_or(fragment.interval->begin);
  }
  if (const auto& region = fragment.region) {
    // On a page of unknown size, pixels can still be compared with each other.
    constexpr PageSize nominal{10'000, 10'000};
    const PageSize whole =
        region->in_percent ? PageSize{100, 100} : locator.files().page_size(path).value_or(nominal);
    const auto in_percent = [&](double x, double y) {
      return Point{100 * x / whole.width, 100 * y / whole.height};
    };
    start.point = in_percent(region->x, region->y);
    end.point = in_percent(region->x + region->width, region->y + region->height);
  }
  return extent_between(locator, start, start == end ? std::nullopt : std::optional(end));
}

Extent extent_of_cfi_text(Locator& locator, std::string_view text) {
  const auto attempt = [&](std::string_view form) {
    return extent_of(locator, cfi::parse(form, locator.limits()));
  };
  // What was copied from a link is percent-encoded, but a bare CFI may have a '%' of its own.
  try {
    return attempt(text);
  } catch (const Error&) {
    if (percent_decode(text) == text) throw;
    return attempt(percent_decode(text));
  }
}

}  // namespace

Extent extent_of(Locator& locator, const cfi::Expression& expression) {
  ResolvedPath start = resolve_path(locator, expression.start);
  Extent extent{std::move(start.place), {}, {{std::move(start.path)}}, start.corrected};
  if (!expression.end) return extent;
  ResolvedPath end = resolve_path(locator, *expression.end);
  if (std::is_gt(cfi::compare(extent.cfi->start, end.path))) {
    fail(ErrorCode::not_found, "by its assertions, the range ends before it starts");
  }
  extent.end = std::move(end.place);
  extent.cfi->end = std::move(end.path);
  extent.corrected = extent.corrected || end.corrected;
  return extent;
}

Extent extent_of(Locator& locator, const Target& target) {
  const auto& [path, fragment, remote] = target;
  if (fragment.empty() || fragment.starts_with("svgView(")) return extent_of(locator, Place{path});
  if (const auto media = parse_media_fragment(fragment))
    return extent_of_media(locator, path, *media);
  const IndexedDocument& document = locator.document(path);
  const xml::Element* element = document.by_id(fragment);
  if (element == nullptr) {
    fail(ErrorCode::not_found, "{} has no id \"{}\"; its ids are: {}", path, fragment,
         some_of(document.ids()));
  }
  return extent_of(locator, Place{path, document.steps_to({element})});
}

Extent extent_of(Locator& locator, const Place& place) {
  return extent_between(locator, place, std::nullopt);
}

Extent extent_of(Locator& locator, std::string_view location) {
  if (cfi::is_cfi(location)) return extent_of_cfi_text(locator, location);
  if (const auto hash = location.find("#epubcfi("); hash != std::string_view::npos) {
    return extent_of_cfi_text(locator, location.substr(hash + 1));
  }
  // The name of a file may have a '#' in it.
  for (const std::size_t hash : {location.size(), location.rfind('#')}) {
    if (hash == 0 || hash == std::string_view::npos) continue;
    auto target = locator.files().resolve("", percent_encode_path(location.substr(0, hash)));
    if (!target || target->path != location.substr(0, hash)) continue;
    if (hash < location.size()) target->fragment = location.substr(hash + 1);
    return extent_of(locator, *target);
  }
  reject_file(locator, location.substr(0, location.rfind('#')));
}

void reject_file(const Locator& locator, std::string_view path) {
  fail(ErrorCode::not_found, "\"{}\" is not in the spine of {}, which has: {}", path,
       locator.package().path, listed_spine(locator));
}

}  // namespace octavo::content
