#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/overlay.hpp"
#include "check/content/fragment.hpp"
#include "check/overlay/overlay.hpp"
#include "check/overlay/timing.hpp"
#include "publication/media_types.hpp"
#include "syntax/media_fragment.hpp"

namespace octavo::checker {
namespace {

/// SVG 2 §16.3.2.
bool is_svg_fragment(std::string_view fragment) {
  if (fragment.starts_with("svgView(")) return fragment.ends_with(')');
  const std::string_view first = fragment.substr(0, fragment.find('&'));
  return contains(first, "=") ? parse_media_fragment(fragment).has_value() : xml::is_ncname(first);
}

/// Follows the text references of all overlays, and learns which overlay narrates each document.
class Narration {
 public:
  Narration(const RenditionContext& rendition, std::span<const Facts> facts)
      : rendition_(rendition),
        package_(rendition.package),
        facts_(facts),
        narrators_(facts.size()) {}

  void follow(const opf::Item& overlay) {
    const Findings findings = rendition_.findings.in(overlay.target.path);
    for (const Reference reference : facts_[package_.position_of(overlay)].references) {
      const opf::Item* target = package_.item_by_path(reference.path);
      if (target == nullptr) continue;
      if (reference.use == Use::audio) {
        check_audio(reference, *target, findings);
      } else if (is_narratable(*target)) {
        claim(overlay, reference, *target, findings);
        check_fragment(reference, *target, findings);
        check_order(reference, *target, findings);
      }
    }
  }

  /// EPUB 3.3 §9.3.5.1: the attribute of each document names the overlay that narrates it.
  void check_attributes() const {
    const Findings& findings = rendition_.findings;
    for (const opf::Item& item : package_.manifest.items) {
      const opf::Item* narrator = narrators_[package_.position_of(item)];
      const std::string_view named = item.media_overlay;
      if (!is_narratable(item) || named == (narrator != nullptr ? narrator->id : "")) continue;
      if (narrator == nullptr) {
        findings.add(rule::overlay_attribute_unfounded, item.span, named, item.href);
      } else if (named.empty()) {
        findings.add(rule::overlay_attribute_missing, item.span, item.href, narrator->id);
      } else {
        findings.add(rule::overlay_attribute_wrong, item.span, named, item.href, narrator->id);
      }
    }
  }

 private:
  static bool is_narratable(const opf::Item& item) {
    return media_type::is_content_document(item.media_type, EpubVersion::epub3);
  }

  void check_audio(const Reference& clip, const opf::Item& audio, const Findings& findings) const {
    if (!media_type::is_core_audio(audio.media_type, rendition_.options.spec)) {
      findings.add(rule::clip_type_not_core, clip.span, clip.path, audio.media_type);
    }
  }

  void claim(const opf::Item& overlay, const Reference& text, const opf::Item& document,
             const Findings& findings) {
    const opf::Item*& narrator = narrators_[package_.position_of(document)];
    if (narrator == nullptr) narrator = &overlay;
    if (narrator != &overlay) {
      findings.add(rule::overlay_shares_document, text.span, text.path, narrator->target.path);
    }
  }

  static void check_fragment(const Reference& text, const opf::Item& document,
                             const Findings& findings) {
    const std::string_view fragment = text.fragment.value_or("");
    if (fragment.empty()) return;
    if (document.media_type == media_type::svg) {
      if (!is_svg_fragment(fragment))
        findings.add(rule::overlay_fragment_not_svg, text.span, fragment);
    } else if (id_named_by(fragment, document.media_type).empty()) {
      findings.add(rule::overlay_fragment_not_id, text.span, fragment);
    }
  }

  void check_order(const Reference& text, const opf::Item& document, const Findings& findings) {
    const opf::Itemref* itemref = package_.itemref_of(document);
    const std::string_view name = id_named_by(text.fragment.value_or(""), document.media_type);
    const std::optional<Id> id = facts_[package_.position_of(document)].ids.find(name);
    if (itemref == nullptr || (!name.empty() && !id)) return;
    const ReadingOrder place{itemref - package_.spine.items.data(),
                             name.empty() ? 0 : id->order + 1};
    if (place < std::exchange(last_place_, place)) {
      findings.add(rule::overlay_out_of_order, text.span, name.empty() ? text.path : name);
    }
  }

  using ReadingOrder =
      std::pair<std::ptrdiff_t, std::size_t>;  ///< In the spine, then in the document.

  const RenditionContext& rendition_;
  const opf::Package& package_;
  std::span<const Facts> facts_;
  std::vector<const opf::Item*> narrators_;  ///< Parallel to the manifest.
  ReadingOrder last_place_;  ///< As in EPUBCheck, it carries over from one overlay to the next.
};

// EPUB 3.3 §9.3.4
void check_active_classes(const RenditionContext& rendition, std::span<const Facts> facts) {
  constexpr std::string_view active = "media:active-class";
  constexpr std::string_view playing = "media:playback-active-class";
  const opf::Package& package = rendition.package;
  const bool names_active = !package.metadata.primary(active).empty();
  const bool names_playing = !package.metadata.primary(playing).empty();
  for (const opf::Item& item : package.manifest.items) {
    const Facts& own = facts[package.position_of(item)];
    const auto findings = [&] { return rendition.findings.in(item.target.path); };
    if (own.of<OverlayFacts>().active_class.placed() && !names_active) {
      findings().add(rule::active_class_undeclared, own.of<OverlayFacts>().active_class, active);
    }
    if (own.of<OverlayFacts>().playing_class.placed() && !names_playing) {
      findings().add(rule::active_class_undeclared, own.of<OverlayFacts>().playing_class, playing);
    }
    if ((names_active || names_playing) && !item.media_overlay.empty() && own.root_end.placed() &&
        !own.of<OverlayFacts>().has_css) {
      findings().add(rule::active_class_without_style, own.root_end);
    }
  }
}

}  // namespace

void check_across_overlays(const RenditionContext& rendition, std::span<const Facts> facts) {
  check_active_classes(rendition, facts);
  if (rendition.package.version != EpubVersion::epub3) return;
  Narration narration(rendition, facts);
  for (const opf::Item& item : rendition.package.manifest.items) {
    if (item.media_type == media_type::smil) narration.follow(item);
  }
  narration.check_attributes();
  check_overlay_timing(rendition, facts);
}

}  // namespace octavo::checker
