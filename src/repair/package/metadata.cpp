#include "check/catalogue/metadata.hpp"

#include <algorithm>
#include <optional>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/package.hpp"
#include "edit/upgrade/package_metadata.hpp"
#include "publication/extensions.hpp"
#include "repair/mending.hpp"
#include "repair/package/values.hpp"
#include "syntax/date.hpp"

namespace octavo::repair {
namespace {

/// An empty title, language or identifier goes only if there is another.
void drop_empty_entries(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  StringSet filled;
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.kind == opf::Meta::Kind::dublin_core && !meta.value.empty()) filled.emplace(meta.name);
  }
  for (const opf::Meta& meta : package.metadata.entries) {
    const bool required = meta.is_dc("title") || meta.is_dc("language") || meta.is_dc("identifier");
    const bool empty = meta.value.empty() && meta.element->children.empty() &&
                       meta.kind != opf::Meta::Kind::legacy;
    if (!empty || (required && !filled.contains(meta.name))) continue;
    editor.remove_with_refinements(meta);
    mending.note(package.path, "removed an empty <{}>", meta.element->name.qualified);
  }
}

void mend_refinements(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  StringSet ids{std::string(package.id)};
  for (const xml::Element* element : package.element->descendants())
    ids.emplace(element->value("id"));
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.refines.starts_with('#') && !ids.contains(meta.refines.substr(1))) {
      editor.remove_with_refinements(meta);
      mending.note(package.path, R"(removed the {} "{}", which refines nothing)", meta.name,
                   meta.value);
    } else if (!meta.refines.empty() && ids.contains(meta.refines)) {
      editor.splices().set_attribute(*meta.element, "refines", fmt::format("#{}", meta.refines));
      mending.note(package.path, R"(added the # to refines="{}")", meta.refines);
    }
  }
}

void mend_languages(Mending& mending, PackageEditor& editor) {
  for (const opf::Meta* language : editor.package().metadata.dc("language")) {
    if (const auto tag = respelt_language(language->value)) {
      editor.splices().set_text(*language->element, *tag);
      mending.note(editor.package().path, R"(changed the language "{}" to "{}")", language->value,
                   *tag);
    }
  }
}

void link_identifier(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  const auto identifiers = package.metadata.dc("identifier");
  if (package.unique_identifier() != nullptr || identifiers.size() != 1) return;
  editor.splices().set_attribute(*package.element, "unique-identifier",
                                 editor.id_of(*identifiers[0]));
  mending.note(package.path, R"(made "{}" the unique identifier)", identifiers[0]->value);
}

void mend_modification_time(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  const auto times = package.metadata.primary("dcterms:modified");
  if (!editor.is_epub3() || (times.size() == 1 && is_utc_timestamp(times[0]->value))) return;
  const opf::Meta* latest =
      times.empty() ? nullptr : *std::ranges::max_element(times, {}, &opf::Meta::value);
  for (const opf::Meta* time : times) {
    if (time == latest) continue;
    editor.remove_with_refinements(*time);
    mending.note(package.path, R"(removed the earlier dcterms:modified "{}")", time->value);
  }
  if (times.size() > 1) return;
  const std::optional<std::string> same =
      latest != nullptr ? as_utc_timestamp(latest->value) : std::nullopt;
  if (same) {
    editor.splices().set_text(*latest->element, *same);
  } else {
    editor.touch();
  }
  mending.note(package.path, "set dcterms:modified to {}", same.value_or("the present time"));
}

void type_links(Mending& mending, PackageEditor& editor) {
  for (const opf::Link& link : editor.package().metadata.links) {
    const std::string_view type = media_type::by_extension(link.target.path);
    if (!link.media_type.empty() || !link.target.is_local() || type == media_type::unknown)
      continue;
    editor.splices().set_attribute(*link.element, "media-type", type);
    mending.note(editor.package().path, "gave the link to {} the media type {}", link.target.path,
                 type);
  }
}

void drop_empty_guide(Mending& mending, PackageEditor& editor) {
  const xml::Element* guide = editor.package().guide.element;
  if (guide == nullptr || !guide->children.empty()) return;
  editor.splices().remove(*guide);
  mending.note(editor.package().path, "removed the empty guide");
}

void say_in_epub2(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.kind == opf::Meta::Kind::property && meta.refines.empty() && meta.id.empty()) {
      editor.splices().replace(meta.element->outer(), editor.legacy_meta(meta.name, meta.value));
      mending.note(package.path, "rewrote the property {} as a meta of EPUB 2", meta.name);
    }
    if (meta.kind != opf::Meta::Kind::dublin_core) continue;
    for (const std::string_view name : {"event", "file-as", "role", "scheme"}) {
      if (!meta.element->has(name) || meta.element->attribute(xml::Ns::opf, name)) continue;
      editor.splices().rename_attribute(*meta.element, name, editor.qualified(xml::Ns::opf, name));
      mending.note(package.path, "gave {} on <{}> its prefix", name, meta.element->name.qualified);
    }
  }
}

}  // namespace

void mend_metadata(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    for (const auto repair : {drop_empty_entries, mend_refinements, mend_languages, link_identifier,
                              mend_modification_time, type_links, drop_empty_guide}) {
      repair(mending, editor);
      editor.commit();
    }
  });
}

void mend_dialect(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    const std::string path = editor.package().path;
    if (mending.faults_in(path).empty()) return;
    if (!editor.is_epub3()) return say_in_epub2(mending, editor);
    const std::string before = mending.draft.read(path);
    upgrade_metadata(editor);
    if (mending.draft.read(path) != before)
      mending.note(path, "rewrote metadata of EPUB 2 in the form of EPUB 3");
  });
}

namespace {

Prospect if_empty_entry(const Fault& fault) {
  const std::string& element = fault[key::element];
  if (!is_blank(fault[key::quotation].text) || !(element.starts_with("dc:") || element == "meta"))
    return Prospect::none;
  return is_one_of(element, {"dc:title", "dc:language", "dc:identifier"}) ? Prospect::possible
                                                                          : Prospect::certain;
}

Prospect if_guide(const Fault& fault) { return certain_if(fault[key::element].ends_with("guide")); }

Prospect if_blank_date(const Fault& fault) { return certain_if(is_blank(fault[key::value])); }

Prospect if_respelt_language(const Fault& fault) {
  return certain_if(!fault[key::suggestion].meant.empty());
}

Prospect if_modified_date(const Fault& fault) {
  return certain_if(fault[key::property] == "dcterms:modified");
}

Prospect if_of_other_version(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  if (!fault[key::element].starts_with("dc:"))
    return possible_if(attribute == "property" && fault[key::element].ends_with("meta"));
  return certain_if(
      is_one_of(attribute.substr(attribute.find(':') + 1), {"event", "file-as", "role", "scheme"}));
}

}  // namespace

extern constexpr Repair tidy_metadata{
    .name = "tidy-metadata",
    .stage = Stage::metadata,
    .answers = {{rule::element_text_invalid, if_empty_entry},
                {rule::element_incomplete, if_guide},
                {rule::date_invalid, if_blank_date},
                {rule::date_not_recommended, if_blank_date},
                {rule::package_language_malformed, if_respelt_language},
                {rule::package_without_unique_identifier, perhaps},
                {rule::unique_identifier_not_found, perhaps},
                {rule::modified_date_missing},
                {rule::modified_date_malformed},
                {rule::metadata_repeated, if_modified_date},
                {rule::refines_unknown_id},
                {rule::local_link_without_media_type, perhaps}},
    .apply = mend_metadata};

extern constexpr Repair convert_metadata{
    .name = "convert-metadata",
    .stage = Stage::metadata,
    .answers = {{rule::attribute_not_allowed, if_of_other_version}},
    .apply = mend_dialect};

}  // namespace octavo::repair
