#include "edit/meta/values.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/unicode.hpp"
#include "check/oddities/dates.hpp"
#include "edit/dublin_core.hpp"
#include "edit/meta/calibre.hpp"
#include "edit/meta/dialect.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::edit {
namespace {

using opf::Meta;

void require_sensible(const MetadataValue& value) {
  const std::string_view name = plain_name(value.name);
  const auto require = [&](bool holds, std::string_view fault) {
    if (!holds) fail(ErrorCode::invalid_argument, R"(the {} "{}" {})", name, value.value, fault);
  };
  const auto is_control = [](char c) {
    return static_cast<unsigned char>(c) < 0x20 && c != '\t' && c != '\n' && c != '\r';
  };
  require(!is_blank(name), "has no name");
  require(!is_blank(value.value), "is empty");
  require(is_utf8(value.value), "is not UTF-8");
  require(std::ranges::none_of(value.value, is_control),
          "has a control character, which XML cannot hold");
  require(name != "language" || is_language_tag(value.value),
          "is no language tag such as en or pt-BR");
  require(name != "date" || checker::oddities::is_date_to_epubcheck(value.value),
          "is no date such as 2024 or 2024-05-17");
  for (const auto& [property, text] : value.refinements) {
    require(!is_blank(text), fmt::format("has an empty {}", property));
  }
}

void append(PackageEditor& editor, const MetadataValue& value) {
  const std::string markup = markup_for(editor, value);
  if (is_dublin_core_element(plain_name(value.name))) {
    editor.add_dublin_core(markup);
  } else {
    editor.add_meta(markup);
  }
}

/// EPUB 2 may have dates of other events, and they stay. EPUB 3 has only the one.
const Meta* date_to_replace(const opf::Package& package) {
  const bool is_epub2 = package.version == EpubVersion::epub2;
  return date_of_publication(package.metadata,
                             is_epub2 ? DateEvent::unstated : DateEvent::modification);
}

bool says(const Meta& entry, const MetadataValue& value) {
  return collapse_spaces(entry.value) == collapse_spaces(value.value);
}

/// Whether two identifiers start alike, as two "urn:isbn:…" do.
bool share_scheme(std::string_view a, std::string_view b) {
  const std::size_t colon = a.rfind(':');
  return colon != std::string_view::npos && b.starts_with(a.substr(0, colon + 1));
}

void forget_identifier_type(PackageEditor& editor, const Meta& identifier) {
  for (const xml::Attribute& attribute : identifier.element->attributes) {
    if (attribute.name.local == "scheme")
      editor.splices().remove_attribute(*identifier.element, attribute.name.qualified);
  }
  for (const Meta* type : editor.package().refinements_of(identifier.id)) {
    if (type->is_property("identifier-type")) editor.remove_with_refinements(*type);
  }
}

/// The entry keeps its place, its id and its refinements.
void overwrite(PackageEditor& editor, const Meta& entry, const MetadataValue& value,
               std::vector<std::string>& warnings) {
  refine(editor, entry, value);
  if (entry.is_dc("title") &&
      (entry.value != value.value || value.refinements.contains("file-as"))) {
    follow_title_for_calibre(editor, value);
  }
  if (entry.value == value.value) return;
  editor.splices().set_text(*entry.element, value.value);
  if (entry.is_dc("identifier") && !value.refinements.contains("identifier-type") &&
      !share_scheme(entry.value, value.value)) {
    forget_identifier_type(editor, entry);
  }
  for (const Meta* form : editor.package().refinements_of(entry.id)) {
    if (is_one_of(form->name, {"file-as", "alternate-script"}) &&
        !value.refinements.contains(std::string(form->name))) {
      warnings.push_back(
          fmt::format(R"(the {} of the {} is still "{}")", form->name, entry.name, form->value));
    }
  }
}

void add_unique_identifier(PackageEditor& editor, const MetadataValue& value) {
  const std::string id = editor.new_id("uid");
  editor.add_dublin_core(
      xml::text_element(editor.qualified(xml::Ns::dc, "identifier"), {{"id", id}}, value.value));
  editor.splices().set_attribute(*editor.package().element, "unique-identifier", id);
  editor.commit();
}

void set_principal(PackageEditor& editor, std::string_view name,
                   std::span<const MetadataValue> values, std::vector<std::string>& warnings) {
  const opf::Package& package = editor.package();
  if (name == "identifier" && package.unique_identifier() == nullptr)
    add_unique_identifier(editor, values.front());
  const Meta* principal = name == "title"  ? main_title(package)
                          : name == "date" ? date_to_replace(package)
                                           : package.unique_identifier();
  if (principal != nullptr) {
    overwrite(editor, *principal, values.front(), warnings);
    values = values.subspan(1);
  }
  for (const MetadataValue& value : values) append(editor, value);
}

/// The entries that stay change places with each other, so that they come in the order of `values`.
/// Their attributes go with them, and their refinements find them by id. Returns whether any moved.
bool reorder_entries(PackageEditor& editor, std::string_view name,
                     std::span<const MetadataValue> values) {
  std::vector<const Meta*> others = entries_named(editor.package(), name);
  std::vector<const Meta*> staying;
  for (const MetadataValue& value : values) {
    const auto same =
        std::ranges::find_if(others, [&](const Meta* old) { return says(*old, value); });
    if (same == others.end()) continue;
    staying.push_back(*same);
    others.erase(same);
  }
  if (std::ranges::is_sorted(staying)) return false;
  std::vector<const Meta*> places = staying;
  std::ranges::sort(places);
  for (std::size_t i = 0; i < places.size(); ++i) {
    editor.splices().replace(places[i]->outer(),
                             std::string(staying[i]->outer().in(editor.package().document.text())));
  }
  editor.commit();
  return true;
}

/// A display-seq overrides the order of the entries, so it has to follow them.
void renumber_entries(PackageEditor& editor, std::string_view name) {
  int number = 0;
  for (const Meta* entry : entries_named(editor.package(), name)) {
    ++number;
    for (const Meta* sequence : editor.package().refinements_of(entry->id)) {
      if (sequence->is_property("display-seq")) restate(editor, *sequence, std::to_string(number));
    }
  }
}

// An entry that stays keeps its bytes, and new ones go where the old ones were.
void replace_entries(PackageEditor& editor, std::string_view name,
                     std::span<const MetadataValue> values) {
  const std::vector<const Meta*> old = entries_named(editor.package(), name);
  auto next = old.begin();
  for (const MetadataValue& value : values) {
    const auto same =
        std::find_if(next, old.end(), [&](const Meta* entry) { return says(*entry, value); });
    if (same != old.end()) {
      for (; next != same; ++next) remove_entry(editor, **next);
      refine(editor, **next++, value);
    } else if (next != old.end()) {
      editor.splices().insert_before(*(*next)->element, markup_for(editor, value));
    } else {
      append(editor, value);
    }
  }
  for (; next != old.end(); ++next) remove_entry(editor, **next);
}

void set_entries(PackageEditor& editor, std::string_view name,
                 std::span<const MetadataValue> values) {
  const bool moved = reorder_entries(editor, name, values);
  replace_entries(editor, name, values);
  const auto has_number = [](const MetadataValue& value) {
    return value.refinements.contains("display-seq");
  };
  if (!moved || std::ranges::any_of(values, has_number)) return;
  editor.commit();
  renumber_entries(editor, name);
}

/// EPUB 3 may have a series in two forms, its own and calibre's.
void set_epub3_series(PackageEditor& editor, std::vector<MetadataValue> series) {
  if (entries_named(editor.package(), "series").empty()) {
    for (MetadataValue& each : series) each = with_calibre_position(editor.package(), each);
  }
  const auto known = std::ranges::find_if(series, [&](const MetadataValue& each) {
    return is_calibre_series(editor.package(), each.value);
  });
  follow_series_for_calibre(editor, known != series.end() ? *known : series.front());
  editor.commit();
  set_entries(editor, "series", series);
}

}  // namespace

void remove_values(PackageEditor& editor, std::span<const MetadataValue> values,
                   std::vector<std::string>& warnings) {
  for (const MetadataValue& value : values) {
    bool found =
        value.name == "series" && editor.is_epub3() && remove_calibre_series(editor, value.value);
    for (const Meta* entry : entries_named(editor.package(), value.name)) {
      if (!value.value.empty() && !says(*entry, value)) continue;
      if (entry == editor.package().unique_identifier()) {
        fail(ErrorCode::invalid_argument, "the unique identifier cannot be removed, only replaced");
      }
      remove_entry(editor, *entry);
      found = true;
    }
    if (value.name == "cover") {
      if (const opf::Item* image = editor.package().first_item_with("cover-image")) {
        editor.set_property(*image, "cover-image", false);
        found = true;
      }
    }
    if (!found) warnings.push_back(fmt::format("there is no such {} to remove", value.name));
  }
  editor.commit();
}

void set_values(PackageEditor& editor, std::span<const MetadataValue> values,
                std::vector<std::string>& warnings) {
  std::ranges::for_each(values, require_sensible);
  std::vector<std::string_view> names;
  StringMap<std::vector<MetadataValue>> by_name;
  for (const MetadataValue& value : values) {
    auto& group = by_name[std::string(plain_name(value.name))];
    if (group.empty()) names.push_back(plain_name(value.name));
    group.push_back(value);
  }
  for (const std::string_view name : names) {
    const std::vector<MetadataValue>& group = *lookup(by_name, name);
    if (is_one_of(name, {"title", "identifier", "date"})) {
      set_principal(editor, name, group, warnings);
    } else if (name == "series" && editor.is_epub3()) {
      set_epub3_series(editor, group);
    } else {
      set_entries(editor, name, group);
    }
    editor.commit();
  }
}

void add_values(PackageEditor& editor, std::span<const MetadataValue> values) {
  std::ranges::for_each(values, require_sensible);
  for (const MetadataValue& value : values) {
    const auto old = entries_named(editor.package(), value.name);
    const auto same =
        std::ranges::find_if(old, [&](const Meta* entry) { return says(*entry, value); });
    const bool has_other_form = value.name == "series" && editor.is_epub3() &&
                                is_calibre_series(editor.package(), value.value);
    if (has_other_form) follow_series_for_calibre(editor, value);
    if (same == old.end()) {
      append(editor, has_other_form ? with_calibre_position(editor.package(), value) : value);
    } else {
      refine(editor, **same, value);
    }
  }
  editor.commit();
}

}  // namespace octavo::edit
