#include <algorithm>
#include <chrono>
#include <optional>
#include <unordered_set>

#include "check/catalogue/manifest.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/package/rules.hpp"
#include "publication/media_types.hpp"
#include "syntax/clock.hpp"

// What the package document says about media overlays (EPUB 3.3 §9.3.5).
namespace octavo::checker {
namespace {

constexpr std::string_view duration_property = "media:duration";

void check_active_class(const opf::Metadata& metadata, std::string_view property,
                        const Findings& findings) {
  int count = 0;
  for (const opf::Meta& meta : metadata.entries) {
    if (!meta.is_property(property)) continue;
    if (++count == 2) findings.add(rule::metadata_repeated, metadata.span, property);
    if (meta.element->has("refines"))
      findings.add(rule::global_property_refines, meta.span, property);
    if (std::ranges::any_of(meta.value, is_space)) {
      findings.add(rule::active_class_list, meta.span, property, meta.value);
    }
  }
}

/// The sum of the durations that refine something. No value if any duration is no clock value.
std::optional<ClockTime> check_durations(const opf::Metadata& metadata, const Findings& findings) {
  std::optional<ClockTime> sum = ClockTime::zero();
  for (const opf::Meta& meta : metadata.entries) {
    if (!meta.is_property(duration_property)) continue;
    const std::optional<ClockTime> duration = parse_clock_value(meta.value);
    if (!duration) {
      findings.add(rule::duration_not_clock_value, meta.span, meta.value);
      sum.reset();
    } else if (sum && meta.element->has("refines")) {
      *sum += std::min(*duration, ClockTime::max() - *sum);
    }
  }
  return sum;
}

void check_total_duration(const opf::Metadata& metadata, const Findings& findings) {
  const std::optional<ClockTime> sum = check_durations(metadata, findings);
  const auto totals = metadata.primary(duration_property);
  if (!sum || totals.empty()) return;
  if (std::chrono::abs(*parse_clock_value(totals.front()->value) - *sum) >
      std::chrono::seconds(1)) {
    findings.add(rule::total_duration_not_sum, totals.front()->span, totals.front()->value,
                 Moment{*sum});
  }
}

void check_overlay_attributes(const opf::Package& package, const Findings& findings) {
  std::unordered_set<std::string_view> timed;
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.is_property(duration_property) && meta.refines.starts_with('#'))
      timed.insert(meta.refines.substr(1));
  }
  bool has_overlays = false;
  for (const opf::Item& item : package.manifest.items) {
    if (!item.element->has("media-overlay")) continue;
    has_overlays = true;
    if (!media_type::is_content_document(item.media_type, EpubVersion::epub3)) {
      findings.add(rule::overlay_on_other_resource, item.span, item.media_type);
    }
    const opf::Item* overlay = package.item_by_id(item.media_overlay);
    if (overlay == nullptr || overlay->media_type != media_type::smil) {
      findings.add(rule::overlay_attribute_names_no_overlay, item.span, item.media_overlay);
    }
    if (overlay != nullptr && !timed.contains(overlay->id)) {
      findings.add(rule::overlay_duration_missing, item.span, overlay->id);
    }
  }
  if (has_overlays && package.metadata.primary(duration_property).empty()) {
    findings.add(rule::total_duration_missing, package.manifest.span);
  }
}

}  // namespace

void check_overlay_metadata(const PackageDocument& document) {
  const opf::Package& package = document.package;
  check_active_class(package.metadata, "media:active-class", document.findings);
  check_active_class(package.metadata, "media:playback-active-class", document.findings);
  check_total_duration(package.metadata, document.findings);
  check_overlay_attributes(package, document.findings);
  for (const opf::Collection* collection : all_collections(package)) {
    check_durations(collection->metadata, document.findings);
  }
}

}  // namespace octavo::checker
