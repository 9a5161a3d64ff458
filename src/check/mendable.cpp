#include "check/mendable.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "rule_index.hpp"
#include "syntax/language_tag.hpp"
#include "syntax/path.hpp"
#include "syntax/url.hpp"

namespace octavo::checker {
namespace {

using Details = std::span<const std::string>;
using Condition = bool (*)(Details);

constexpr bool always(Details /*details*/) { return true; }
constexpr bool perhaps(Details /*details*/) { return false; }

struct Row {
  const Rule* rule;
  Remedy remedy;
  Condition applies = always;
  Condition is_sure = always;
};

template <std::size_t Index>
bool is_empty(Details details) {
  return is_blank(details[Index]);
}

bool is_tag_with_underscores(std::string_view tag) {
  return is_language_tag(replace_all(tag, "_", "-"));
}

// The details of attribute_not_allowed: the attribute, the element, and a guess at what was meant.

bool is_presentational(Details d) {
  return is_one_of(
      d[0],
      {"align",       "alink", "background",  "bgcolor", "border", "bordercolor", "cellpadding",
       "cellspacing", "clear", "frameborder", "height",  "hspace", "link",        "noshade",
       "nowrap",      "size",  "text",        "valign",  "vlink",  "vspace",      "width"});
}

/// Whether a browser knows it on some element, in HTML of any age. Then it may have an effect.
bool is_known_to_browsers(std::string_view name) {
  constexpr std::string_view names =
      "abbr about accept accept-charset accesskey action allow allowfullscreen alt archive as "
      "async "
      "autocapitalize autocomplete autofocus autoplay axis char charoff charset checked cite class "
      "classid code codebase color cols colspan compact content contenteditable controls coords "
      "crossorigin data datatype datetime decoding default defer dir dirname disabled download "
      "draggable enctype face for form frame headers hidden high href hreflang http-equiv id inert "
      "integrity is ismap kind label lang language list loading longdesc loop low max maxlength "
      "media method min multiple muted name open optimum pattern placeholder popover poster prefix "
      "preload property readonly rel required resource rev reversed role rows rowspan rules "
      "sandbox "
      "scheme scope scrolling selected shape sizes slot span spellcheck src srcdoc srclang srcset "
      "start step style summary tabindex target title translate type typeof usemap value vocab "
      "wrap";
  const auto starts = [&](std::string_view start) { return name.starts_with(start); };
  return has_word(names, name) ||
         std::ranges::any_of(std::array{"aria-", "data-", "item", "margin", "on"}, starts);
}

bool is_without_effect(Details d) {
  if (d[0] == "xml:space" || (d[0] == "name" && d[1] == "a")) return true;
  return d[2].empty() && !contains(d[0] + d[1], ":") && !is_presentational(d) &&
         !is_known_to_browsers(to_lower(d[0]));
}

/// The others go only from XHTML, and only if no selector or script may read them.
bool is_surely_without_effect(Details d) { return d[0] == "xml:space" || d[0] == "name"; }

bool is_of_epub2_metadata(Details d) {
  return d[1].starts_with("dc:") &&
         is_one_of(d[0].substr(d[0].find(':') + 1), {"event", "file-as", "role", "scheme"});
}

bool is_of_epub3_metadata(Details d) { return d[0] == "property" && d[1].ends_with("meta"); }

// Those of attribute_value_invalid: the attribute, its value, the element, and what was expected.

bool is_id(Details d) { return is_one_of(d[0], {"id", "idref"}); }
bool is_url(Details d) { return is_one_of(d[0], {"href", "src", "xlink:href"}); }

bool is_misspelt(Details d) {
  if (d[0] == "rel" && d[2] == "a") return true;
  if (is_blank(d[1]))
    return is_one_of(
        d[0], {"class", "dir", "height", "lang", "rel", "rev", "style", "width", "xml:lang"});
  if (is_one_of(d[0], {"lang", "xml:lang"})) return is_tag_with_underscores(d[1]);
  const std::string lower = to_lower(trim(d[1]));
  return lower != d[1] &&
         (contains(d[3], '"' + lower + '"') || has_word(replace_all(d[3], ",", " "), lower));
}

/// Of attribute_missing: the element and the attribute.
bool has_a_default(Details d) {
  return (d[0] == "img" && d[1] == "alt") ||
         (is_one_of(d[0], {"script", "style"}) && d[1] == "type");
}

bool is_spine_toc(Details d) { return d[0].ends_with("spine") && d[1] == "toc"; }
bool is_container_version(Details d) { return d[0].ends_with("container") && d[1] == "version"; }
bool is_item_type(Details d) { return d[0].ends_with("item") && d[1] == "media-type"; }
bool is_point_id(Details d) { return d[0].ends_with("navPoint") && d[1] == "id"; }
bool is_nav_map(Details d) { return d[0].ends_with("navMap"); }
bool is_about_cover(Details d) { return d[0].starts_with("cover"); }
bool may_declare_cover(Details d) {
  return (d[0] == "properties" && d[1].ends_with("item")) ||
         (d[0] == "value" && d[1].ends_with("meta"));
}
bool is_title(Details d) { return d[0] == "title"; }
bool lacks_title(Details d) { return d[0] == "head" && contains(d[1], "title"); }
bool is_guide(Details d) { return d[0].ends_with("guide"); }
bool is_empty_metadata(Details d) {
  return is_blank(d[1]) && (d[0].starts_with("dc:") || d[0] == "meta");
}
bool is_optional(Details d) {
  return !is_one_of(d[0], {"dc:title", "dc:language", "dc:identifier"});
}

bool is_where_blocks_belong(Details d) {
  return !is_one_of(
             d[0], {"body", "dd", "dt", "head", "li", "link", "meta", "style", "td", "th", "tr"}) &&
         std::ranges::any_of(std::array{"<body>", "<blockquote>", "<form>", "<noscript>"},
                             [&](const char* parent) { return contains(d[1], parent); });
}

/// The hint names a file that differs only in case, or in its folder.
bool has_a_namesake(Details d) {
  return contains(to_lower(d[1]), to_lower(file_name_of(d[0])) + '"');
}
bool has_an_id_in_other_case(Details d) {
  return contains(to_lower(d[2]), '"' + to_lower(d[1]) + '"');
}
bool is_readable_url(Details d) {
  return scheme_of(d[0]).empty() || parse_url(d[0]).url.has_value();
}

constexpr auto repackable = std::to_array<const Rule*>(
    {&rule::mimetype_compressed, &rule::mimetype_missing, &rule::mimetype_not_first,
     &rule::mimetype_with_extra_field, &rule::mimetype_wrong, &rule::file_name_with_dot_segment,
     &rule::zip_headers_disagree, &rule::empty_folder});

constexpr auto rows = std::to_array<Row>({
    {&rule::container_xml_missing, Remedy::container_xml, always, perhaps},
    {&rule::container_without_package, Remedy::container_xml, always, perhaps},
    {&rule::package_document_missing, Remedy::container_xml, always, perhaps},
    {&rule::attribute_missing, Remedy::container_xml, is_container_version},

    {&rule::xml_not_well_formed, Remedy::syntax, always,
     [](Details d) { return !contains(d[0], "is empty"); }},
    {&rule::package_version_unknown, Remedy::syntax, always, perhaps},
    {&rule::xml_in_utf16, Remedy::syntax},
    {&rule::xhtml_in_utf16, Remedy::syntax},
    {&rule::xml_encoding_not_unicode, Remedy::syntax},
    {&rule::bytes_not_utf8, Remedy::syntax},
    {&rule::xml_version_not_1_0, Remedy::syntax},
    {&rule::package_root_missing, Remedy::syntax, always, perhaps},
    {&rule::element_unknown, Remedy::syntax, always, perhaps},
    {&rule::oeb_document_type_expected, Remedy::syntax, always, perhaps},
    {&rule::doctype_not_html5, Remedy::prolog},
    {&rule::doctype_not_epub2, Remedy::prolog},
    {&rule::doctype_with_external_identifier, Remedy::prolog},
    {&rule::css_in_utf16, Remedy::style_encoding},
    {&rule::css_encoding, Remedy::style_encoding},

    {&rule::id_shared, Remedy::ids},
    {&rule::markup_id_repeated, Remedy::ids},
    {&rule::duplicate_ncx_id, Remedy::ids},
    {&rule::attribute_value_invalid, Remedy::ids, is_id},

    {&rule::listed_file_missing, Remedy::manifest, always, perhaps},
    {&rule::resource_listed_twice, Remedy::manifest, always, perhaps},
    {&rule::manifest_lists_package, Remedy::manifest},
    {&rule::item_in_meta_inf, Remedy::manifest, always, perhaps},
    {&rule::item_href_with_fragment, Remedy::manifest, always, perhaps},
    {&rule::attribute_missing, Remedy::media_types, is_item_type, perhaps},
    {&rule::html_media_type, Remedy::media_types},
    {&rule::image_type_mismatch, Remedy::media_types},
    {&rule::nav_item_not_xhtml, Remedy::media_types, always, perhaps},
    {&rule::toc_item_not_ncx, Remedy::media_types, always, perhaps},
    {&rule::spine_item_without_fallback, Remedy::media_types, always, perhaps},
    {&rule::foreign_resource_without_fallback, Remedy::media_types, always, perhaps},
    {&rule::referenced_file_not_in_manifest, Remedy::unlisted_files,
     [](Details d) { return scheme_of(d[0]).empty(); }},
    {&rule::referenced_file_not_in_manifest, Remedy::properties, always, perhaps},
    {&rule::property_not_declared, Remedy::properties},
    {&rule::property_not_used, Remedy::properties},
    {&rule::remote_resources_unused, Remedy::properties},
    {&rule::nav_item_missing, Remedy::navigation},
    {&rule::navigation_without_toc, Remedy::navigation},
    {&rule::incomplete_nav_element, Remedy::navigation, always, perhaps},

    {&rule::item_id_unknown, Remedy::spine, always, perhaps},
    {&rule::itemref_names_no_item, Remedy::spine},
    {&rule::toc_attribute_missing, Remedy::spine},
    {&rule::toc_attribute_names_no_ncx, Remedy::spine},
    {&rule::attribute_missing, Remedy::spine, is_spine_toc, perhaps},

    {&rule::element_text_invalid, Remedy::metadata, is_empty_metadata, is_optional},
    {&rule::element_incomplete, Remedy::metadata, is_guide},
    {&rule::date_invalid, Remedy::metadata, is_empty<0>},
    {&rule::date_not_recommended, Remedy::metadata, is_empty<0>},
    {&rule::package_language_malformed, Remedy::metadata,
     [](Details d) { return is_tag_with_underscores(d[0]); }},
    {&rule::package_without_unique_identifier, Remedy::metadata, always, perhaps},
    {&rule::unique_identifier_not_found, Remedy::metadata, always, perhaps},
    {&rule::modified_date_missing, Remedy::metadata},
    {&rule::modified_date_malformed, Remedy::metadata},
    {&rule::metadata_repeated, Remedy::metadata,
     [](Details d) { return d[0] == "dcterms:modified"; }},
    {&rule::refines_unknown_id, Remedy::metadata},
    {&rule::local_link_without_media_type, Remedy::metadata, always, perhaps},
    {&rule::attribute_not_allowed, Remedy::dialect, is_of_epub2_metadata},
    {&rule::attribute_not_allowed, Remedy::dialect, is_of_epub3_metadata, perhaps},
    {&rule::cover_meta_names_nothing, Remedy::cover, always, perhaps},
    {&rule::attribute_not_allowed, Remedy::cover, may_declare_cover, perhaps},
    {&rule::text_misplaced, Remedy::cover, [](Details d) { return d[1].ends_with("meta>"); },
     perhaps},
    {&rule::package_property_undefined, Remedy::cover, is_about_cover, perhaps},
    {&rule::item_property_for_other_type, Remedy::cover, is_about_cover, perhaps},
    {&rule::guide_target_not_content, Remedy::cover, always, perhaps},

    {&rule::referenced_file_missing, Remedy::links, always, has_a_namesake},
    {&rule::overlooked_missing_file, Remedy::links, always, has_a_namesake},
    {&rule::linked_file_missing, Remedy::links, always, has_a_namesake},
    {&rule::guide_target_not_in_manifest, Remedy::links, always, perhaps},
    {&rule::fragment_not_found, Remedy::links, always, has_an_id_in_other_case},
    {&rule::invalid_url, Remedy::links, always, is_readable_url},
    {&rule::attribute_value_invalid, Remedy::links, is_url, perhaps},
    {&rule::url_leaves_container, Remedy::links, always, perhaps},
    {&rule::overlooked_url_leaves_container, Remedy::links, always, perhaps},
    {&rule::query_in_relative_url, Remedy::links},
    {&rule::encrypted_file_missing, Remedy::links, always, perhaps},
    {&rule::file_url, Remedy::links, always, perhaps},

    {&rule::ncx_identifier_mismatch, Remedy::ncx},
    {&rule::play_order_not_a_number, Remedy::ncx},
    {&rule::play_order_without_one, Remedy::ncx},
    {&rule::gap_in_play_order, Remedy::ncx},
    {&rule::shared_play_order, Remedy::ncx},
    {&rule::split_play_order, Remedy::ncx},
    {&rule::attribute_missing, Remedy::ncx, is_point_id},
    {&rule::element_incomplete, Remedy::ncx, is_nav_map},

    {&rule::attribute_not_allowed, Remedy::attributes, is_without_effect, is_surely_without_effect},
    {&rule::attribute_value_invalid, Remedy::attributes, is_misspelt},
    {&rule::attribute_missing, Remedy::attributes, has_a_default},
    {&rule::content_type_pragma_invalid, Remedy::attributes},
    {&rule::attribute_not_allowed, Remedy::presentation, is_presentational},
    {&rule::attribute_value_invalid, Remedy::presentation, is_presentational, perhaps},
    {&rule::html_title_missing, Remedy::titles},
    {&rule::html_title_empty, Remedy::titles},
    {&rule::element_misplaced, Remedy::titles, is_title, perhaps},
    {&rule::element_incomplete, Remedy::titles, lacks_title},
    {&rule::element_misplaced, Remedy::loose_text, is_where_blocks_belong, perhaps},
    {&rule::text_misplaced, Remedy::loose_text, is_where_blocks_belong},
    {&rule::element_incomplete, Remedy::loose_text,
     [](Details d) { return is_one_of(d[0], {"body", "blockquote"}); }, perhaps},
    {&rule::css_direction_property, Remedy::directions, always, perhaps},
});

}  // namespace

bool is_mended_by_repacking(const Rule& rule) { return std::ranges::count(repackable, &rule) > 0; }

bool has_remedies(const Rule& rule) { return std::ranges::count(rows, &rule, &Row::rule) > 0; }

Prospect prospect_of(const Rule& rule, Details details) {
  for (const Row& row : rows) {
    if (row.rule == &rule && row.applies(details)) return {row.remedy, row.is_sure(details)};
  }
  return {};
}

}  // namespace octavo::checker
