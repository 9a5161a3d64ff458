#include "edit/meta/dialect.hpp"

#include <algorithm>
#include <deque>

#include "base/fail.hpp"
#include "edit/dublin_core.hpp"
#include "publication/prefix_map.hpp"

namespace octavo::edit {
namespace {

using opf::Meta;

constexpr std::string_view collection_property = "belongs-to-collection";

bool is_legacy(const Meta& meta, std::string_view name) {
  return meta.kind == Meta::Kind::legacy && meta.name == name;
}

bool is_series(const opf::Package& package, const Meta& meta) {
  const auto says_set = [](const Meta* type) {
    return type->is_property("collection-type") && type->value == "set";
  };
  if (package.version == EpubVersion::epub2 && is_legacy(meta, calibre_series)) return true;
  return meta.is_property(collection_property) &&
         std::ranges::none_of(package.refinements_of(meta.id), says_set);
}

std::string refinement(const PackageEditor& editor, std::string_view property,
                       std::string_view value, std::string_view id) {
  return editor.property_meta(property, value, id, property == "role" ? scheme_of_role(value) : "");
}

[[noreturn]] void fail_to_refine(const MetadataValue& value, std::string_view property) {
  fail(ErrorCode::invalid_argument, "in the dialect of EPUB 2, {} can have no {}", value.name,
       property);
}

/// The attribute that EPUB 2 has for a refinement.
std::string attribute_for(PackageEditor& editor, const MetadataValue& value,
                          std::string_view property) {
  const std::string_view name = plain_name(value.name);
  if (is_one_of(name, {"creator", "contributor"}) && is_one_of(property, {"role", "file-as"})) {
    return editor.qualified(xml::Ns::opf, property);
  }
  if (name == "identifier" && property == "identifier-type")
    return editor.qualified(xml::Ns::opf, "scheme");
  fail_to_refine(value, property);
}

std::string legacy_refinement(const PackageEditor& editor, const MetadataValue& value,
                              const std::string& property) {
  if (value.name != "series" || property != "group-position") fail_to_refine(value, property);
  return editor.legacy_meta(calibre_position, value.refinements.at(property));
}

std::string legacy_markup(const PackageEditor& editor, const MetadataValue& value) {
  std::string markup =
      editor.legacy_meta(value.name == "series" ? calibre_series : value.name, value.value);
  for (const auto& [property, text] : value.refinements)
    markup += '\n' + legacy_refinement(editor, value, property);
  return markup;
}

std::string epub2_element(PackageEditor& editor, const MetadataValue& value) {
  std::deque<std::string> names;
  xml::NewAttributes attributes;
  for (const auto& [property, text] : value.refinements) {
    attributes.emplace_back(names.emplace_back(attribute_for(editor, value, property)), text);
  }
  return xml::text_element(editor.qualified(xml::Ns::dc, plain_name(value.name)), attributes,
                           value.value);
}

std::string epub3_markup(PackageEditor& editor, MetadataValue value) {
  const std::string name(plain_name(value.name));
  if (name == "series") value.refinements.try_emplace("collection-type", "series");
  const std::string id = value.refinements.empty() ? "" : editor.new_id(name);
  std::string markup =
      is_dublin_core_element(name)
          ? xml::text_element(editor.qualified(xml::Ns::dc, name), {{"id", id}}, value.value)
          : xml::text_element(
                editor.own_name("meta"),
                {{"property", name == "series" ? collection_property : name}, {"id", id}},
                value.value);
  for (const auto& [property, text] : value.refinements)
    markup += '\n' + refinement(editor, property, text, id);
  return markup;
}

void remove_series_positions(PackageEditor& editor) {
  for (const Meta* position : entries_named(editor.package(), calibre_position)) {
    editor.remove_with_refinements(*position);
  }
}

void refine_by_meta(PackageEditor& editor, const Meta& entry, std::string_view property,
                    std::string_view text) {
  bool stated = false;
  for (const Meta* old : editor.package().refinements_of(entry.id)) {
    if (!old->is_property(property)) continue;
    stated |= old->value == text;
    if (old->value != text) editor.remove_with_refinements(*old);
  }
  if (!stated)
    editor.splices().insert_after(*entry.element,
                                  refinement(editor, property, text, editor.id_of(entry)));
}

}  // namespace

std::string_view plain_name(std::string_view name) {
  return name.starts_with("dc:") && is_dublin_core_element(name.substr(3)) ? name.substr(3) : name;
}

std::vector<const Meta*> entries_named(const opf::Package& package, std::string_view name) {
  name = plain_name(name);
  if (is_dublin_core_element(name)) return package.metadata.dc(name);
  const opf::PrefixMap prefixes(*package.element);
  const std::string url = prefixes.expand(name, "");
  const auto is_named_so = [&](const Meta& meta) {
    if (name == "series") return is_series(package, meta);
    return meta.name == name || prefixes.expand(meta.name, "") == url;
  };
  std::vector<const Meta*> found;
  for (const Meta& meta : package.metadata.entries) {
    if (meta.refines.empty() && is_named_so(meta)) found.push_back(&meta);
  }
  return found;
}

const Meta* main_title(const opf::Package& package) {
  const auto titles = package.metadata.dc("title");
  for (const Meta* title : titles) {
    for (const Meta* type : package.refinements_of(title->id)) {
      if (type->is_property("title-type") && type->value == "main") return title;
    }
  }
  return titles.empty() ? nullptr : titles.front();
}

void restate(PackageEditor& editor, const Meta& entry, std::string_view value) {
  if (entry.value == value) return;
  if (entry.kind == Meta::Kind::legacy) {
    editor.splices().set_attribute(*entry.element, "content", value);
  } else {
    editor.splices().set_text(*entry.element, value);
  }
}

std::string markup_for(PackageEditor& editor, const MetadataValue& value) {
  if (!editor.is_epub3()) {
    return is_dublin_core_element(plain_name(value.name)) ? epub2_element(editor, value)
                                                          : legacy_markup(editor, value);
  }
  // An EPUB 3 book may have names of the old kind too, whose prefixes nobody declared.
  const bool known_only_as_legacy = !legacy_value(editor.package().metadata, value.name).empty() &&
                                    !is_dublin_core_element(plain_name(value.name)) &&
                                    value.name != "series" &&
                                    editor.package().metadata.primary(value.name).empty();
  return known_only_as_legacy ? legacy_markup(editor, value) : epub3_markup(editor, value);
}

void refine(PackageEditor& editor, const Meta& entry, const MetadataValue& value) {
  for (const auto& [property, text] : value.refinements) {
    if (entry.kind == Meta::Kind::legacy) {
      const std::string markup = legacy_refinement(editor, value, property);
      if (legacy_value(editor.package().metadata, calibre_position) == text) continue;
      remove_series_positions(editor);
      editor.splices().insert_after(*entry.element, markup);
    } else if (editor.is_epub3()) {
      refine_by_meta(editor, entry, property, text);
    } else {
      editor.splices().set_attribute(*entry.element, attribute_for(editor, value, property), text);
    }
  }
}

void remove_entry(PackageEditor& editor, const Meta& entry) {
  editor.remove_with_refinements(entry);
  if (is_legacy(entry, calibre_series)) remove_series_positions(editor);
}

}  // namespace octavo::edit
