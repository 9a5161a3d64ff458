#include "renditions/progress.hpp"

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/unicode.hpp"
#include "content/location.hpp"

namespace octavo::renditions {
namespace {

/// The bytes of reflowable markup that fill about a page.
constexpr double size_of_a_page = 2'048;

}  // namespace

Progress::Progress(const Publication& rendition) {
  const bool has_linear = std::ranges::any_of(rendition.spine(), &SpineItem::linear);
  for (const SpineItem& item : rendition.spine()) {
    const Resource& resource = rendition.at(item.path);
    const bool has_text =
        item.presentation.layout == Layout::reflowable && content::has_tree(resource.media_type);
    const double begin = total_;
    if (item.linear || !has_linear)
      total_ += has_text ? static_cast<double>(resource.size) + 1 : size_of_a_page;
    by_path_.emplace(item.path, shares_.size());
    shares_.push_back({item.path, begin, total_, has_text});
  }
}

double Progress::of(content::Locator& locator, const Place& place) const {
  const std::size_t* index = lookup(by_path_, place.path);
  if (index == nullptr) content::reject_file(locator, place.path);
  const Share& share = shares_[*index];
  double within = place.point ? place.point->y / 100 : 0;
  if (!place.steps.empty()) {
    const content::IndexedDocument& document = locator.document(place.path);
    const Span body = document.text_span(document.body());
    const auto position = static_cast<double>(document.position_of(*document.spot_of(place)));
    if (body.size() > 0) within = (position - body.begin) / static_cast<double>(body.size());
  }
  return std::lerp(share.begin, share.end, std::clamp(within, 0.0, 1.0)) / total_;
}

Place Progress::place_at(content::Locator& locator, double progress) const {
  if (shares_.empty())
    fail(ErrorCode::not_found, "the spine of {} is empty", locator.package().path);
  // The sizes are whole, so half a unit is safe from rounding, and stays inside the last item.
  const double point = std::min(progress * total_, total_ - 0.5);
  const Share& share = *std::ranges::upper_bound(shares_, point + 0.25, {}, &Share::end);
  if (!share.has_text) return {share.path};

  const content::IndexedDocument& document = locator.document(share.path);
  const Span body = document.text_span(document.body());
  const double within = std::max(0.0, point - share.begin) / (share.end - share.begin);
  std::size_t position =
      body.begin + static_cast<std::size_t>(within * static_cast<double>(body.size()));
  while (position > body.begin && is_continuation_byte(document.text()[position])) --position;
  if (position == body.begin) return {share.path};
  const content::Spot spot = document.spot_at(position, Side::after);
  return {share.path, document.steps_to(spot), spot.offset};
}

}  // namespace octavo::renditions
