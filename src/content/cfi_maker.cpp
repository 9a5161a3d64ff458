#include "content/cfi_maker.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <vector>

#include "base/fail.hpp"

namespace octavo::content {

void append_steps(cfi::Path& path, const IndexedDocument& document, const xml::Element& from,
                  const Spot& spot) {
  const std::vector<std::uint32_t> steps = document.steps_to(spot);
  bool indirect = !path.steps.empty();
  Spot reached{&from};
  for (const std::uint32_t index : std::span(steps).subspan(document.steps_to(reached).size())) {
    reached = *reached.step(index);
    const std::string id(reached.gap ? "" : id_of(*reached.element));
    path.steps.push_back({indirect, index, {id}});
    indirect = false;
  }
}

void append_offset(cfi::Path& path, const Place& place, bool unopened) {
  if (place.offset) {
    path.offset = {.character = place.offset};
  } else if (place.seconds || place.point) {
    // Adding zero turns -0, which has no form in a CFI, into 0.
    const auto percent = [](double value) { return std::clamp(value, 0.0, 100.0) + 0.0; };
    path.offset = {.indirect = unopened};
    if (place.seconds) path.offset->seconds = *place.seconds + 0.0;
    if (place.point) path.offset->point = {percent(place.point->x), percent(place.point->y)};
  }
}

std::optional<cfi::Path> path_to(Locator& locator, Place place) {
  const double seconds = place.seconds.value_or(0);
  const Point point = place.point.value_or(Point{});
  if (seconds < 0 || !std::isfinite(seconds + point.x + point.y)) {
    fail(ErrorCode::invalid_argument, "the time or the point in {} is out of range", place.path);
  }
  const opf::Itemref* itemref = locator.itemref_of(place.path);
  if (itemref == nullptr) return std::nullopt;
  cfi::Path path;
  const IndexedDocument& package = locator.package_document();
  append_steps(path, package, package.root(), {itemref->element});

  const bool is_inside = !place.steps.empty() || place.offset;
  if (is_inside) {
    const IndexedDocument& document = locator.document(place.path);
    const std::optional<Spot> spot = document.spot_of(place);
    if (!spot) fail(ErrorCode::not_found, "{} has no such element or offset", place.path);
    append_steps(path, document, document.root(), *spot);
    place.offset = spot->offset;
  }
  append_offset(path, place, !is_inside);
  return path;
}

}  // namespace octavo::content
