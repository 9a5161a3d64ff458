#include "check/content/targets.hpp"

#include <optional>

#include "check/catalogue/references.hpp"
#include "check/content/embedding.hpp"
#include "check/content/fragment.hpp"
#include "publication/fallbacks.hpp"
#include "publication/media_types.hpp"
#include "syntax/cfi.hpp"

namespace octavo::checker {
namespace {

bool is_cfi_link(const Reference& reference) {
  return reference.fragment && cfi::is_cfi(*reference.fragment);
}

/// Whether an element of this kind, or none at all, is what the reference can use.
bool suits(std::optional<IdKind> kind, Use use) {
  switch (use) {
    case Use::svg_paint:
      return kind == IdKind::svg_paint;
    case Use::svg_clip_path:
      return kind == IdKind::svg_clip_path;
    case Use::svg_symbol:
      return kind == IdKind::svg_symbol || kind == IdKind::element;
    case Use::hyperlink:
    case Use::citation:
    case Use::overlay_text:
      return kind == IdKind::element;
    default:
      return true;
  }
}

/// Some uses need a fragment, and some can have none. Null if the reference is as it should be.
const RuleWith<key::path>* broken_fragment_rule(const Reference& reference, std::string_view type,
                                                bool is_epub34) {
  const Use use = reference.use;
  if (!reference.fragment) {
    if (use != Use::svg_symbol && use != Use::svg_paint && use != Use::svg_clip_path)
      return nullptr;
    return is_epub34 ? &rule::svg_use_of_whole_file : &rule::svg_fragment_missing;
  }
  if (use == Use::stylesheet) {
    return is_epub34 ? &rule::needless_style_sheet_fragment : &rule::style_sheet_fragment;
  }
  return use == Use::image && type != media_type::svg ? &rule::fragment_of_raster_image : nullptr;
}

FragmentKind wanted_by(Use use) {
  if (use == Use::svg_paint) return FragmentKind::paint;
  if (use == Use::svg_clip_path) return FragmentKind::clip_path;
  return use == Use::svg_symbol ? FragmentKind::graphic : FragmentKind::destination;
}

}  // namespace

TargetChecker::TargetChecker(const RenditionContext& rendition, std::span<const Facts> facts)
    : rendition_(rendition),
      package_(rendition.package),
      container_(rendition.book->container),
      is_epub34_(rendition.options.spec == Spec::epub34),
      referrals_(facts.size()),
      hints_(container_) {
  const auto documents = opf::resolve_fallbacks(package_, [&](const opf::Item& item) {
    return media_type::is_content_document(item.media_type, package_.version);
  });
  const auto supported = opf::resolve_fallbacks(package_, [&](const opf::Item& item) {
    return is_supported_or_exempt(item.media_type, rendition.options.spec);
  });
  targets_.reserve(facts.size());
  for (const opf::Item& item : package_.manifest.items) {
    const std::size_t position = targets_.size();
    Target& target = targets_.emplace_back(target_of_type(item.media_type));
    target.ids = &facts[position].ids;
    target.in_spine = package_.itemref_of(item) != nullptr;
    target.is_document = target.is_document || documents[position] != nullptr;
    target.falls_back = !target.is_supported && supported[position] != nullptr;
    target.has_manifest_fallback = !item.fallback.empty();
  }
}

TargetChecker::Target TargetChecker::target_of_type(std::string_view type) const {
  return {.media_type = type,
          .is_document = media_type::is_content_document(type, package_.version) ||
                         media_type::is_legacy_document(type),
          .is_supported = is_supported_or_exempt(type, rendition_.options.spec)};
}

const TargetChecker::Target* TargetChecker::find_and_mark(const Reference& reference) {
  const opf::Item* item = package_.item_by_path(reference.path);
  // The path of "/https://example.org" reads like a remote URL, but is none.
  if (item == nullptr || item->target.is_local() != (reference.home == Home::container))
    return nullptr;
  const std::size_t position = package_.position_of(*item);
  const Use use = reference.use;
  Referrals& referrals = referrals_[position];
  referrals.any = true;
  referrals.hyperlinked = referrals.hyperlinked || use == Use::hyperlink;
  referrals.embedded = referrals.embedded || (content::is_embedding(use) &&
                                              use != Use::svg_symbol && use != Use::svg_paint);
  return &targets_[position];
}

// EPUB 3.3 §3.6
bool TargetChecker::may_be_remote(const Reference& reference, const Target* target) const {
  if (reference.use == Use::citation) return true;
  if (package_.version != EpubVersion::epub3) return false;
  if (reference.use == Use::audio || reference.use == Use::video || reference.use == Use::font) {
    return true;
  }
  return target != nullptr && (target->in_spine || may_be_remote_type(target->media_type));
}

void TargetChecker::check(const Reference& reference, const Findings& findings) {
  const auto& [use, home, has_fallback, path, fragment, span] = reference;
  if (use == Use::related) {
    if (container_.find(path) == nullptr) {
      findings.add(rule::overlooked_missing_file, span, path, hints_.for_file(path));
    }
    return;
  }
  if (home == Home::data_url) return check_target(reference, target_of_type(path), findings);
  if (home == Home::remote && use == Use::hyperlink) return;

  const Target* target = find_and_mark(reference);
  if (home == Home::remote) {
    if (!may_be_remote(reference, target)) return findings.add(rule::remote_resource, span, path);
    if (!path.starts_with("https:") && !path.starts_with("file:")) {
      findings.add(rule::insecure_remote_resource, span, path);
    }
  }
  if (target != nullptr) {
    check_target(reference, *target, findings);
  } else if (path == package_.path) {
    check_target(reference, target_of_type(media_type::package), findings);
  } else if (home == Home::container || use != Use::citation) {
    report_unlisted(reference, findings);
  }
}

void TargetChecker::check_package_link(const Reference& reference) {
  if (reference.home != Home::container) return;
  if (const Target* target = find_and_mark(reference)) {
    check_fragment(reference, *target, rendition_.findings);
  } else if (container_.find(reference.path) == nullptr) {
    rendition_.findings.add(rule::linked_file_missing, reference.span, reference.path,
                            hints_.for_file(reference.path));
  } else if (reference.fragment && reference.path != package_.path) {
    rendition_.findings.add(rule::linked_fragment_not_in_manifest, reference.span, reference.path);
  }
}

void TargetChecker::report_unlisted(const Reference& reference, const Findings& findings) {
  const std::string_view path = reference.path;
  if (reference.home == Home::container && container_.find(path) == nullptr) {
    findings.add(rule::referenced_file_missing, reference.span, path, hints_.for_file(path));
  } else if (reference.home == Home::container && reference.fragment) {
    findings.add(rule::fragment_of_file_not_in_manifest, reference.span, path);
  } else if (unlisted_.emplace(path).second) {
    findings.add(rule::referenced_file_not_in_manifest, reference.span, path);
  }
}

void TargetChecker::check_target(const Reference& reference, const Target& target,
                                 const Findings& findings) {
  check_fallback(reference, target, findings);
  if (check_use(reference, target, findings) && reference.home == Home::container)
    check_fragment(reference, target, findings);
}

/// False if there is no more to say about the reference.
bool TargetChecker::check_use(const Reference& reference, const Target& target,
                              const Findings& findings) const {
  const auto& [use, home, has_fallback, path, fragment, span] = reference;
  if (use == Use::hyperlink && is_cfi_link(reference)) return false;
  if (use == Use::script && is_epub34_) {
    if (!content::is_javascript(target.media_type)) {
      findings.add(rule::script_not_javascript, span, path, target.media_type);
    } else if (!target.is_supported) {
      findings.add(rule::legacy_script_type, span, path, target.media_type);
    }
    return false;
  }
  if ((use == Use::hyperlink || use == Use::overlay_text) && !target.is_document) {
    findings.add(rule::link_to_non_document, span, path, target.media_type);
    return false;
  }
  const auto* broken = use == Use::hyperlink && !target.in_spine
                           ? &rule::link_out_of_spine
                           : broken_fragment_rule(reference, target.media_type, is_epub34_);
  if (broken != nullptr) findings.add(*broken, span, path);
  return broken == nullptr;
}

// EPUB 3.3 §3.3
void TargetChecker::check_fallback(const Reference& reference, const Target& target,
                                   const Findings& findings) const {
  if (!content::is_embedding(reference.use)) return;
  if (is_epub34_ && target.has_manifest_fallback) {
    findings.add(rule::outdated_content_fallback, reference.span, reference.path);
  }
  const bool falls_back = reference.has_intrinsic_fallback || target.falls_back;
  if (!falls_back && needs_fallback(reference.use, target)) {
    findings.add(rule::foreign_resource_without_fallback, reference.span,
                 reference.home == Home::data_url ? "data:…" : reference.path, target.media_type);
  }
}

// EPUB 3.3 §3.4 exempts video by its type, and EPUB 3.4 by the element that plays it.
bool TargetChecker::needs_fallback(Use use, const Target& target) const {
  const std::string_view type = target.media_type;
  switch (use) {
    case Use::generic:
    case Use::image:
      return !target.is_supported || (is_epub34_ && media_type::is_video(type));
    case Use::audio:
    case Use::video:
      return !target.is_supported && (!is_epub34_ || media_type::is_audio(type));
    case Use::script:
      return !target.is_supported && !is_epub34_;
    default:
      return false;
  }
}

void TargetChecker::check_fragment(const Reference& reference, const Target& target,
                                   const Findings& findings) {
  if (!reference.fragment || target.ids == nullptr) return;
  const std::string_view name = id_named_by(*reference.fragment, target.media_type);
  if (name.empty()) return;
  const std::optional<Id> id = target.ids->find(name);
  if (!id && is_one_of(target.media_type, {media_type::xhtml, media_type::svg})) {
    findings.add(rule::fragment_not_found, reference.span, reference.path, name,
                 hints_.for_id(*target.ids, name));
  } else if (!suits(id ? std::optional(id->kind) : std::nullopt, reference.use)) {
    findings.add(is_epub34_ ? rule::fragment_of_unusual_kind : rule::fragment_of_wrong_kind,
                 reference.span, name, reference.path, wanted_by(reference.use));
  }
}

bool may_be_remote_type(std::string_view type) {
  return media_type::is_audio(type) || media_type::is_video(type) || type.starts_with("font/") ||
         media_type::is_core_font(type);
}

}  // namespace octavo::checker
