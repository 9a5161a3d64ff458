#include <map>
#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/media.hpp"
#include "check/catalogue/overlay.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/spine.hpp"
#include "check/catalogue/style.hpp"
#include "check/catalogue/xml.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/file_types.hpp"
#include "syntax/media_type.hpp"

namespace octavo::repair {
namespace {

/// The items whose type a fault puts in doubt, and whether any of their faults is an error.
std::map<const opf::Item*, bool> items_in_doubt(const FaultyPackage& opf) {
  std::map<const opf::Item*, bool> items;
  const auto doubt = [&](const opf::Item* item, const Fault& fault) {
    if (item != nullptr) items[item] |= fault.severity >= Severity::error;
  };
  for (const opf::Item& item : opf.package.manifest.items) {
    for (const Fault& fault : opf.faults_of(item)) doubt(&item, fault);
  }
  for (const Fault& fault : opf.mending.faults) {
    const std::string* path = fault.details.find(key::path);
    doubt(opf.package.item_by_path(path != nullptr ? *path : fault.path), fault);
    if (const std::string* id = fault.details.find(key::id))
      doubt(opf.package.item_by_id(*id), fault);
  }
  return items;
}

std::string true_media_type(const Draft& draft, const opf::Item& item) {
  const std::string& path = item.target.path;
  const std::string_view evident = draft.has(path) ? evident_media_type(draft, path) : "";
  const std::string_view named = media_type::by_extension(path);
  // An error page that was saved in the place of an image is no page of the book.
  if (evident == media_type::xhtml && media_type::is_image(named))
    return std::string(item.media_type);
  if (evident == "audio/ogg" && item.media_type.starts_with(evident))
    return std::string(item.media_type);
  if (!evident.empty()) return std::string(evident);
  const bool is_unusable = !starts_like_media_type(item.media_type) ||
                           (!draft.has(path) && named != media_type::unknown);
  return is_unusable ? std::string(named) : to_lower(item.media_type);
}

void retype_items(FaultyPackage& opf) {
  for (const auto& [item, has_error] : items_in_doubt(opf)) {
    const std::string type = true_media_type(opf.mending.draft, *item);
    if (type == item->element->attribute("media-type") || item->href.empty()) continue;
    opf.splices.set_attribute(*item->element, "media-type", type);
    // For a mere warning, a valid book must not become one with errors.
    if (has_error) opf.mending.revealed.insert(item->target.path);
    opf.note(R"(changed the media type of {} from "{}" to "{}")", item->target.path,
             item->media_type, type);
  }
}

Prospect if_type_of_item(const Fault& fault) {
  return possible_if(is_about(fault, {"item"}) && fault[key::attribute] == "media-type");
}

Prospect if_other_root(const Fault& fault) {
  return possible_if(is_about(fault, {"html", "svg", "ncx", "smil"}));
}

Prospect unless_named_css(const Fault& fault) {
  return possible_if(media_type::by_extension(fault.path) != media_type::css);
}

Prospect sure_if_image_is_known(const Fault& fault) {
  return media_type::is_core_image(fault[key::detected_image].media_type, EpubVersion::epub2,
                                   Spec::epub33)
             ? Prospect::certain
             : Prospect::possible;
}

}  // namespace

extern constexpr Repair set_media_type{
    .name = "set-media-type",
    .stage = Stage::manifest,
    .summary = "Gives an item the media type that the bytes or the name of its file show.",
    .bad = R"(<item href="toc.ncx" media-type="text/xml"/>)",
    .good = R"(<item href="toc.ncx" media-type="application/x-dtbncx+xml"/>)",
    .answers = {{rule::attribute_missing, if_type_of_item},
                {rule::attribute_value_invalid, if_type_of_item},
                {rule::html_media_type, perhaps},
                {rule::oeb_media_type_deprecated, perhaps},
                {rule::image_type_mismatch, sure_if_image_is_known},
                {rule::nav_item_not_xhtml, perhaps},
                {rule::toc_item_not_ncx, perhaps},
                {rule::item_not_checked, perhaps},
                {rule::item_property_for_other_type, perhaps},
                {rule::spine_item_without_fallback, perhaps},
                {rule::spine_item_fallback_unreadable, perhaps},
                {rule::spine_item_type_forbidden, perhaps},
                {rule::foreign_resource_without_fallback, perhaps},
                {rule::link_to_non_document, perhaps},
                {rule::guide_target_not_content, perhaps},
                {rule::obfuscated_resource_not_font, perhaps},
                {rule::clip_type_not_core, perhaps},
                {rule::script_not_javascript, perhaps},
                {rule::overlay_on_other_resource, perhaps},
                {rule::overlay_attribute_names_no_overlay, perhaps},
                {rule::xml_not_well_formed, perhaps},
                {rule::element_unknown, if_other_root},
                {rule::element_misplaced, if_other_root},
                {rule::css_syntax, unless_named_css},
                {rule::css_selector, unless_named_css}},
    .apply = in_each_package<retype_items>};

}  // namespace octavo::repair
