#include "edit/upgrade/package_metadata.hpp"

#include <fmt/core.h>

#include "edit/dublin_core.hpp"

namespace octavo::edit {
namespace {

using opf::Meta;
using xml::Ns;

void replace_foreign_elements(PackageEditor& editor) {
  const xml::Element& metadata = *editor.package().metadata.element;
  for (const xml::Element& child : metadata.children) {
    const std::string lower = to_lower(child.name.local);
    if (child.name.ns == Ns::dc && is_dublin_core_element(lower)) {
      if (lower != child.name.local)
        editor.splices().rename(child, xml::qualify(child.name.prefix(), lower));
    } else if (child.name.ns != metadata.name.ns) {
      const std::string value = collapse_spaces(child.all_text());
      if (!value.empty()) {
        editor.splices().insert_before(
            child, child.name.uri == "http://purl.org/dc/terms/"
                       ? editor.property_meta(xml::qualify("dcterms", child.name.local), value)
                       : editor.legacy_meta(child.name.qualified, value));
      }
      editor.splices().remove(child);
    }
  }
  editor.commit();
}

void turn_attributes_into_refinements(PackageEditor& editor, const Meta& meta) {
  const auto refine = [&](std::string_view property, std::string_view value,
                          std::string_view scheme = {}) {
    if (value.empty()) return;
    editor.splices().insert_after(
        *meta.element, editor.property_meta(property, value, editor.id_of(meta), scheme));
  };
  refine("file-as", opf_attribute(meta, "file-as"));
  if (is_one_of(meta.name, {"creator", "contributor", "publisher"})) {
    const std::string_view role = opf_attribute(meta, "role");
    refine("role", role, scheme_of_role(role));
  }
  if (is_one_of(meta.name, {"identifier", "source"})) {
    refine("identifier-type", opf_attribute(meta, "scheme"));
  }
  const bool has_language =
      !is_one_of(meta.name, {"date", "format", "identifier", "language", "type"});
  for (const xml::Attribute& attribute : meta.element->attributes) {
    const std::string_view name = attribute.name.qualified;
    if (name != "id" && !(has_language && is_one_of(name, {"xml:lang", "dir"}))) {
      editor.splices().remove_attribute(*meta.element, name);
    }
  }
}

void replace_other_date(PackageEditor& editor, const Meta& date) {
  const std::string_view event = opf_attribute(date, "event");
  const std::string markup =
      event.empty() || event == "creation"
          ? editor.property_meta(event.empty() ? "dcterms:date" : "dcterms:created", date.value)
          : editor.legacy_meta(fmt::format("date:{}", event), date.value);
  editor.splices().replace(date.element->outer(), markup);
}

// In EPUB 3 it has a name and content, and nothing more.
void trim_legacy_meta(PackageEditor& editor, const Meta& meta) {
  const xml::Element& element = *meta.element;
  if (meta.name.empty()) {
    editor.splices().remove(element);
    return;
  }
  for (const xml::Attribute& attribute : element.attributes) {
    if (!is_one_of(attribute.name.qualified, {"name", "content"})) {
      editor.splices().remove_attribute(element, attribute.name.qualified);
    }
  }
  if (!element.has("content"))
    editor.splices().set_attribute(element, "content", trim(element.text));
  if (!is_blank(element.text)) editor.splices().set_text(element, "");
}

void state_series(PackageEditor& editor) {
  const opf::Metadata& metadata = editor.package().metadata;
  const std::string_view series = legacy_value(metadata, "calibre:series");
  if (series.empty() || !metadata.primary("belongs-to-collection").empty()) return;
  const std::string id = editor.new_id("series");
  editor.add_meta(xml::text_element(editor.own_name("meta"),
                                    {{"property", "belongs-to-collection"}, {"id", id}}, series));
  editor.add_meta(editor.property_meta("collection-type", "series", id));
  const std::string_view position = legacy_value(metadata, "calibre:series_index");
  if (!position.empty()) editor.add_meta(editor.property_meta("group-position", position, id));
}

}  // namespace

void unwrap_metadata(PackageEditor& editor) {
  const xml::Element& metadata = *editor.package().metadata.element;
  for (const xml::Element& child : metadata.children) {
    if (!is_one_of(child.name.local, {"dc-metadata", "x-metadata"})) continue;
    for (const xml::Binding& binding : child.bindings) {
      if (binding.prefix.empty()) continue;
      editor.splices().set_attribute(metadata, xml::qualify("xmlns", binding.prefix), binding.uri);
    }
    editor.splices().erase(child.span);
    editor.splices().erase(child.end_tag);
  }
  editor.commit();
}

void upgrade_metadata(PackageEditor& editor) {
  unwrap_metadata(editor);
  replace_foreign_elements(editor);
  const opf::Metadata& metadata = editor.package().metadata;
  const Meta* published = date_of_publication(metadata);
  for (const Meta& meta : metadata.entries) {
    if (meta.kind == Meta::Kind::legacy) {
      trim_legacy_meta(editor, meta);
    } else if (meta.value.empty()) {
      editor.remove_with_refinements(meta);
    } else if (meta.is_dc("date") && &meta != published) {
      replace_other_date(editor, meta);
    } else if (meta.is_dc("type") &&
               is_one_of(to_lower(meta.value), {"dictionary", "edupub", "index", "preview"})) {
      // It was only a word, and would now be a claim to meet the rules of that profile.
      editor.splices().replace(meta.outer(), editor.property_meta("dcterms:type", meta.value));
    } else if (meta.kind == Meta::Kind::dublin_core) {
      turn_attributes_into_refinements(editor, meta);
    }
  }
  state_series(editor);
  editor.commit();
}

}  // namespace octavo::edit
