#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "check/catalogue/navigation.hpp"
#include "check/catalogue/references.hpp"
#include "check/content/content.hpp"
#include "check/content/fragment.hpp"
#include "check/content/handlers.hpp"
#include "check/content/targets.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/package_values.hpp"

namespace octavo::checker {
namespace {

/// A movie of this type is named in a param element, which counts as no reference.
constexpr std::string_view flash = "application/x-shockwave-flash";

void add_collection_links(const opf::Collection& collection, References& links) {
  for (const auto* list : {&collection.metadata.links, &collection.links}) {
    for (const opf::Link& link : *list) links.add(Use::related, link.target, link.span);
  }
  for (const opf::Collection& inner : collection.collections) add_collection_links(inner, links);
}

void check_package_references(const RenditionContext& rendition, TargetChecker& targets) {
  const opf::Package& package = rendition.package;
  References guide;
  for (const opf::GuideReference& entry : package.guide.references) {
    if (entry.element->has("href")) guide.add(Use::generic, entry.target, entry.span);
  }
  for (const Reference reference : guide) targets.check(reference, rendition.findings);
  if (package.version != EpubVersion::epub3) return;

  References links;
  for (const opf::Link& link : package.metadata.links) {
    links.add(Use::related, link.target, link.span);
  }
  for (const opf::Collection& each : package.collections) add_collection_links(each, links);
  for (const Reference link : links) targets.check_package_link(link);
}

// EPUB 3.3 §5.6.2.1: an item declares exactly what its document uses.
void check_declared_features(const opf::Item& item, const Facts& facts, const Findings& findings) {
  const bool is_document = facts.root_end.placed();
  if (!is_document && !is_one_of(item.media_type, {media_type::css, media_type::smil})) return;

  // EPUBCheck asks for the property for the sake of inline CSS, but does not count that as its use.
  if (is_document && facts.features.has(Feature::remote_resources) &&
      item.has_property("remote-resources") && !facts.of<MarkupLinkFacts>().embeds_remote &&
      !facts.features.has(Feature::scripted)) {
    findings.add(rule::remote_resources_only_in_css, facts.root_end, item.id);
  }
  for (const Feature feature : content::all_features) {
    const std::string_view property = content::property_of(feature);
    const std::optional<Span> use = facts.features.first_use(feature);
    if (use.has_value() == item.has_property(property)) continue;
    if (use) {
      findings.add(rule::property_not_declared, *use, property, item.id);
    } else if (feature == Feature::remote_resources && item.media_type != media_type::smil) {
      const bool scripted = facts.features.has(Feature::scripted);
      findings.add(scripted ? rule::remote_resources_only_by_script : rule::remote_resources_unused,
                   facts.root_end, item.id);
    } else if (is_document && (feature != Feature::svg || !facts.embeds_svg)) {
      findings.add(rule::property_not_used, nowhere, item.id, property);
    }
  }
}

// EPUB 3.3 §7.4.2: the table of contents follows the spine, and each document from its start.
void check_toc_order(const opf::Package& package, std::span<const Facts> facts,
                     const Facts& navigation, const Findings& findings) {
  const opf::Itemref* last_itemref = package.spine.items.data();
  std::size_t last_place = 0;
  for (const Reference link : navigation.references) {
    if (link.use != Use::hyperlink || link.home != Home::container ||
        link.span.begin < navigation.toc.begin || link.span.begin >= navigation.toc.end) {
      continue;
    }
    const opf::Item* item = package.item_by_path(link.path);
    const opf::Itemref* itemref = item != nullptr ? package.itemref_of(*item) : nullptr;
    if (itemref == nullptr) continue;

    const bool goes_back = itemref < last_itemref;
    if (std::exchange(last_itemref, itemref) != itemref) last_place = 0;
    if (goes_back) {
      findings.add(rule::toc_against_spine_order, link.span, link.path);
      continue;
    }
    const std::string_view name = id_named_by(link.fragment.value_or(""), item->media_type);
    const std::optional<Id> id = facts[package.position_of(*item)].ids.find(name);
    if (!name.empty() && !id) continue;
    const std::size_t place = name.empty() ? 0 : id->order + 1;
    if (place < last_place) findings.add(rule::toc_against_document_order, link.span, link.path);
    last_place = place;
  }
}

/// Whether the package itself gives each item a purpose. Parallel to the manifest.
std::vector<bool> used_by_package(const opf::Package& package) {
  std::vector<bool> used(package.manifest.items.size());
  const auto mark = [&](const opf::Item* item) {
    if (item != nullptr) used[package.position_of(*item)] = true;
  };
  mark(package.item_by_id(package.spine.toc));
  for (const opf::Item& item : package.manifest.items) {
    if (item.has_property("nav") || package.itemref_of(item) != nullptr) mark(&item);
    if (!item.media_overlay.empty()) mark(package.item_by_id(item.media_overlay));
  }
  return used;
}

// EPUB 3.3 §3.6, §5.7.2: what nothing leads to. A script might, which cannot be known.
void check_items_reached(const RenditionContext& rendition, std::span<const Facts> facts,
                         std::span<const Referrals> referrals) {
  const opf::Package& package = rendition.package;
  const Findings& findings = rendition.findings;
  const bool scripts = std::ranges::any_of(facts, &Facts::runs_script);
  const std::vector<bool> has_purpose = used_by_package(package);
  const auto is_cover =
      [named = reading::legacy_value(package.metadata, "cover")](const opf::Item& item) {
        return item.has_property("cover-image") || (!named.empty() && item.id == named);
      };
  for (const opf::Item& item : package.manifest.items) {
    const opf::Item* first = package.item_by_path(item.target.path);
    if (first == nullptr || item.target.is_data()) continue;
    const Referrals referred = referrals[package.position_of(*first)];
    const opf::Itemref* itemref = package.itemref_of(item);
    if (itemref != nullptr && !itemref->linear && !referred.hyperlinked) {
      findings.add(
          scripts ? rule::non_linear_item_only_by_script : rule::non_linear_item_unreachable,
          item.span, item.href);
    }
    if (!referred.embedded && !has_purpose[package.position_of(item)]) {
      findings.add(is_cover(item) ? rule::cover_on_no_page : rule::item_never_used, item.span,
                   item.href);
    }
    if (item.target.is_remote() && itemref == nullptr && !referred.any &&
        !may_be_remote_type(item.media_type) && item.media_type != flash) {
      findings.add(scripts ? rule::remote_item_only_by_script : rule::remote_resource, item.span,
                   item.href);
    }
  }
}

}  // namespace

void check_across_documents(const RenditionContext& rendition, std::span<const Facts> facts) {
  const opf::Package& package = rendition.package;
  const bool is_epub3 = package.version == EpubVersion::epub3;
  TargetChecker targets(rendition, facts);
  check_package_references(rendition, targets);
  for (const opf::Item& item : package.manifest.items) {
    const Facts& own = facts[package.position_of(item)];
    const Findings findings = rendition.findings.in(item.target.path);
    for (Reference reference : own.references) {
      // The audio of an overlay has a stricter rule of its own, which no fallback satisfies.
      if (item.media_type == media_type::smil) reference.has_intrinsic_fallback = true;
      targets.check(reference, findings);
    }
    const bool is_missing =
        item.target.is_local() && rendition.book->container.find(item.target.path) == nullptr;
    if (is_epub3 && !is_missing) check_declared_features(item, own, findings);
    if (own.toc.placed()) check_toc_order(package, facts, own, findings);
  }
  if (is_epub3) check_items_reached(rendition, facts, targets.referrals());
}

}  // namespace octavo::checker
