
#include <array>
#include <string>
#include <vector>

#include "base/scanning.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/spine.hpp"
#include "check/fixed_layout.hpp"
#include "check/package/rules.hpp"

// The rendition:* properties (EPUB 3.3 §8).
namespace octavo::checker {
namespace {

/// A property of the whole book. "property-value" overrides it for one spine item.
struct RenderingSetting {
  std::string_view property;
  std::string_view values;
};

constexpr auto rendering_settings = std::to_array<RenderingSetting>({
    {"rendition:layout", "reflowable pre-paginated"},
    {"rendition:orientation", "auto landscape portrait"},
    {"rendition:spread", "auto both landscape none portrait"},
    {"rendition:flow", "auto paginated scrolled-continuous scrolled-doc"},
});

void check_setting(const PackageDocument& document, const RenderingSetting& setting) {
  const opf::Metadata& metadata = document.package.metadata;
  const Findings& findings = document.findings;
  const bool is_layout = setting.property == "rendition:layout";
  const std::string values =
      std::string(setting.values) + (is_layout && document.spec == Spec::epub34 ? " roll" : "");
  int count = 0;
  for (const opf::Meta& meta : metadata.entries) {
    if (!meta.is_property(setting.property)) continue;
    if (++count == 2) findings.add(rule::metadata_repeated, metadata.span, meta.name);
    if (meta.element->has("refines"))
      findings.add(rule::global_property_refines, meta.span, meta.name);
    if (!has_word(values, meta.value)) {
      findings.add(rule::metadata_value_unknown, meta.span, meta.name, meta.value, values);
    }
    if (meta.name == "rendition:spread" && meta.value == "portrait") {
      findings.add(rule::rendering_property_deprecated, meta.outer(),
                   R"(rendition:spread="portrait")");
    }
    if (!is_layout) document.note_outdated(PackageFeature::Kind::property, meta.name, meta.span);
  }
}

/// "width=600, height=800", or the other way round.
bool is_viewport_setting(std::string_view value) {
  const auto parts = split(value, ',');
  if (parts.size() != 2 || trim(parts[0]) != parts[0]) return false;
  const auto gives = [](std::string_view part, std::string_view name) {
    return trim(part).starts_with(name) && is_digits(trim(part).substr(name.size()));
  };
  return (gives(parts[0], "width=") && gives(parts[1], "height=")) ||
         (gives(parts[0], "height=") && gives(parts[1], "width="));
}

void check_viewport_setting(const opf::Metadata& metadata, const Findings& findings) {
  constexpr std::string_view property = "rendition:viewport";
  if (metadata.primary(property).size() > 1)
    findings.add(rule::metadata_repeated, metadata.span, property);
  for (const opf::Meta& meta : metadata.entries) {
    if (!meta.is_property(property)) continue;
    findings.add(rule::rendering_property_deprecated, meta.span, property);
    if (!is_viewport_setting(meta.value))
      findings.add(rule::viewport_property_malformed, meta.span, meta.value);
  }
}

template <typename Predicate>
void check_at_most_one(const opf::Itemref& itemref, Predicate is_of_kind,
                       const Findings& findings) {
  std::vector<std::string_view> found = words(itemref.properties);
  std::erase_if(found, [&](std::string_view word) { return !is_of_kind(word); });
  if (found.size() > 1)
    findings.add(rule::spine_overrides_conflict, itemref.span, found[0], found[1]);
}

void check_overrides(const opf::Itemref& itemref, const Findings& findings) {
  for (const RenderingSetting& setting : rendering_settings) {
    const std::string start = std::string(setting.property) + '-';
    check_at_most_one(
        itemref,
        [&](std::string_view word) {
          return word.starts_with(start) && has_word(setting.values, word.substr(start.size()));
        },
        findings);
  }
  check_at_most_one(
      itemref,
      [](std::string_view word) {
        return is_one_of(word,
                         {"page-spread-left", "page-spread-right", "rendition:page-spread-center"});
      },
      findings);
}

// EPUB 3.4: a roll has one layout throughout, and only fixed pages have sides.
void check_epub34_overrides(const PackageDocument& document, const opf::Itemref& itemref,
                            const EpubcheckLayouts& layouts) {
  const bool paginated = layouts.of(itemref) == Layout::pre_paginated;
  const opf::Item* item = document.package.item_by_id(itemref.idref);
  for (const std::string_view word : words(itemref.properties)) {
    if (layouts.of_book() == Layout::roll &&
        is_one_of(word, {"rendition:layout-pre-paginated", "rendition:layout-reflowable"})) {
      document.findings.add(rule::layout_override_in_roll, itemref.span, word);
    }
    if (!paginated && item != nullptr && contains(word, "page-spread-") &&
        word != "page-spread-center") {
      document.findings.add(rule::page_spread_without_pages, item->span, word, item->id);
    }
  }
}

}  // namespace

void check_rendering(const PackageDocument& document) {
  const opf::Package& package = document.package;
  for (const RenderingSetting& setting : rendering_settings) check_setting(document, setting);
  check_viewport_setting(package.metadata, document.findings);
  const EpubcheckLayouts layouts(package, document.spec);
  for (const opf::Itemref& itemref : package.spine.items) {
    if (itemref.properties.empty()) continue;
    check_overrides(itemref, document.findings);
    if (document.spec == Spec::epub34) check_epub34_overrides(document, itemref, layouts);
  }
}

}  // namespace octavo::checker
