#include "check/catalogue/manifest.hpp"

#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "check/catalogue/media.hpp"
#include "check/catalogue/references.hpp"
#include "check/catalogue/spine.hpp"
#include "container/meta_inf.hpp"
#include "edit/item_properties.hpp"
#include "publication/extensions.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/link_finder.hpp"
#include "repair/links/urls.hpp"
#include "repair/mending.hpp"
#include "repair/navigation/navigation.hpp"
#include "syntax/path.hpp"
#include "syntax/url.hpp"

namespace octavo::repair {
namespace {

/// The ids of the items that the package itself refers to.
StringSet ids_in_use(const opf::Package& package) {
  StringSet ids{std::string(package.spine.toc)};
  for (const opf::Itemref& itemref : package.spine.items) ids.emplace(itemref.idref);
  for (const opf::Item& item : package.manifest.items)
    ids.insert({std::string(item.fallback), std::string(item.media_overlay)});
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.kind == opf::Meta::Kind::legacy) ids.emplace(meta.value);
  }
  return ids;
}

/// The files that a document or a style sheet of the book refers to.
StringSet files_in_use(const Draft& draft) {
  const FixOptions options;
  Mending look{draft, options};
  StringSet used;
  std::vector<std::string> paths = paths_with_urls(look.draft);
  paths.resize(paths.size() - package_paths(draft).size());
  rewrite_urls(look, paths, [&](const std::string& path, std::string_view url) {
    used.insert(resolve_href(path, url).path);
    return std::nullopt;
  });
  return used;
}

void mend_hrefs(Mending& mending, PackageEditor& editor) {
  const auto files = mending.draft.view();
  const recovery::LinkFinder finder(*files);
  const opf::Package& package = editor.package();
  for (const opf::Item& item : package.manifest.items) {
    const bool sound = mending.draft.has(item.target.path) && !contains(item.href, "#");
    if (sound || item.href.empty() || !recovery::means_a_file(item.href)) continue;
    if (const auto found = finder.find(package.path, item.href)) {
      const std::string href = relative_url(package.path, found->entry->path);
      editor.splices().set_attribute(*item.element, "href", href);
      mending.note(package.path, R"(changed the URL "{}" to "{}")", item.href, href);
    }
  }
  editor.commit();
}

/// Items for files that are absent or listed already, if nothing would miss them.
void drop_idle_items(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  const StringSet ids = ids_in_use(package);
  const StringSet files = files_in_use(mending.draft);
  const auto is_needed = [&](const opf::Item& item) {
    return ids.contains(item.id) || !item.properties.empty();
  };
  StringSet kept;
  for (const opf::Item& item : package.manifest.items) {
    if (is_needed(item)) kept.insert(item.target.path);
  }
  for (const opf::Item& item : package.manifest.items) {
    const std::string& path = item.target.path;
    const bool absent = item.target.is_local() && !mending.draft.has(path) && !files.contains(path);
    const bool no_resource = path == package.path || path == container::mimetype_path ||
                             path.starts_with(container::meta_inf_folder);
    if (is_needed(item) || (kept.insert(path).second && !absent && !no_resource)) continue;
    editor.remove_with_refinements(item);
    mending.note(package.path, "removed the item for {}, which {}", path,
                 absent        ? "is absent and unused"
                 : no_resource ? "is no resource"
                               : "is listed twice");
  }
}

/// Makes all that names an item by a key of `new_ids` name its value.
void redirect_ids(PackageEditor& editor, const StringMap<std::string_view>& new_ids) {
  for (const xml::Element* element : editor.package().element->descendants()) {
    for (const std::string_view name : {"content", "fallback", "idref", "media-overlay", "toc"}) {
      if (name == "content" && element->value("name") != "cover") continue;
      if (const auto* id = lookup(new_ids, trim(element->value(name))))
        editor.splices().set_attribute(*element, name, *id);
    }
  }
}

/// Where two items for one file are both in use, the first takes over from the second.
void merge_twin_items(Mending& mending, PackageEditor& editor) {
  const opf::Package& package = editor.package();
  StringMap<std::string_view> new_ids;
  StringSet joined_spine;
  for (const opf::Item& item : package.manifest.items) {
    const opf::Item* first = package.item_by_path(item.target.path);
    if (first == nullptr || first == &item || package.item_by_id(item.id) != &item ||
        package.item_by_id(first->id) != first)
      continue;
    const bool says_more =
        item.media_type != first->media_type || item.fallback != first->fallback ||
        item.media_overlay != first->media_overlay || !package.refinements_of(item.id).empty();
    if (says_more) continue;
    if (package.itemref_of(item) != nullptr &&
        (package.itemref_of(*first) != nullptr || !joined_spine.emplace(first->id).second))
      continue;
    new_ids.emplace(item.id, first->id);
    for (const std::string_view property : words(item.properties))
      editor.set_property(*first, property);
    editor.splices().remove(*item.element);
    mending.note(package.path, R"(merged the item "{}" into "{}", as both list {})", item.id,
                 first->id, item.target.path);
  }
  redirect_ids(editor, new_ids);
}

/// The right type where the file itself leaves no doubt; else the declared one.
std::string_view true_media_type(const Draft& draft, const opf::Item& item) {
  const std::string& path = item.target.path;
  if (const auto image = media_type_of(media::image_format_of(draft.open(path)->take(32)));
      !image.empty()) {
    return media_type::is_image(item.media_type) ||
                   media_type::is_image(media_type::by_extension(path))
               ? image
               : item.media_type;
  }
  const std::string_view likely = media_type::by_extension(path);
  if (likely == media_type::unknown || media_type::is_core(item.media_type, Spec::epub33))
    return item.media_type;
  if (item.media_type.empty() && likely != media_type::html) return likely;
  const bool is_text = is_one_of(likely, {media_type::xhtml, media_type::html, media_type::css,
                                          media_type::ncx, media_type::svg});
  if (!is_text || !item.fallback.empty() || item.media_type == media_type::dtbook)
    return item.media_type;
  return likely == media_type::html ? media_type::xhtml : likely;
}

}  // namespace

void mend_manifest(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    mend_hrefs(mending, editor);
    restore_navigation_files(mending, editor);
    drop_idle_items(mending, editor);
    editor.commit();
    merge_twin_items(mending, editor);
  });
}

void mend_media_types(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    for (const opf::Item& item : editor.package().manifest.items) {
      if (!mending.draft.has(item.target.path)) continue;
      const std::string_view type = true_media_type(mending.draft, item);
      if (type == item.media_type) continue;
      editor.splices().set_attribute(*item.element, "media-type", type);
      mending.note(editor.package().path, R"(changed the media type of {} from "{}" to "{}")",
                   item.target.path, item.media_type, type);
    }
  });
}

void list_unlisted_files(Mending& mending) {
  // With several renditions there is no telling whose a file is.
  if (package_paths(mending.draft).size() > 1) return;
  const StringSet used = files_in_use(mending.draft);
  edit_packages(mending, [&](PackageEditor& editor) {
    const opf::Package& package = editor.package();
    for (const std::string& path : mending.draft.paths()) {
      const std::string_view type = media_type::by_extension(path);
      if (!used.contains(path) || package.item_by_path(path) != nullptr || path == package.path ||
          type == media_type::unknown)
        continue;
      editor.add_item(path, type == media_type::html ? media_type::xhtml : type);
      mending.note(package.path, "listed {} in the manifest", path);
    }
  });
}

void mend_properties(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    if (!editor.is_epub3()) return;
    StringMap<std::string> before;
    for (const opf::Item& item : editor.package().manifest.items)
      before.emplace(item.target.path, item.properties);
    declare_needs(editor);
    editor.commit();
    for (const opf::Item& item : editor.package().manifest.items) {
      const std::string* old = lookup(before, item.target.path);
      if (old == nullptr) {
        mending.note(editor.package().path, "listed {} in the manifest", item.target.path);
      } else if (*old != item.properties) {
        mending.note(editor.package().path, R"(set the properties of {} to "{}")", item.target.path,
                     item.properties);
      }
    }
  });
}

namespace {

Prospect lacks_media_type(const Fault& fault) {
  return possible_if(fault[key::element].ends_with("item") &&
                     fault[key::attribute] == "media-type");
}

Prospect if_local(const Fault& fault) { return certain_if(scheme_of(fault[key::path]).empty()); }

}  // namespace

extern constexpr Repair tidy_manifest{.name = "tidy-manifest",
                                      .stage = Stage::manifest,
                                      .answers = {{rule::listed_file_missing, perhaps},
                                                  {rule::resource_listed_twice, perhaps},
                                                  {rule::manifest_lists_package},
                                                  {rule::item_in_meta_inf, perhaps},
                                                  {rule::item_href_with_fragment, perhaps}},
                                      .apply = mend_manifest};

extern constexpr Repair update_media_type{
    .name = "update-media-type",
    .stage = Stage::manifest,
    .answers = {{rule::attribute_missing, lacks_media_type},
                {rule::html_media_type},
                {rule::image_type_mismatch},
                {rule::nav_item_not_xhtml, perhaps},
                {rule::toc_item_not_ncx, perhaps},
                {rule::spine_item_without_fallback, perhaps},
                {rule::foreign_resource_without_fallback, perhaps}},
    .apply = mend_media_types};

extern constexpr Repair list_file{.name = "list-file",
                                  .stage = Stage::unlisted_files,
                                  .answers = {{rule::referenced_file_not_in_manifest, if_local}},
                                  .apply = list_unlisted_files};

extern constexpr Repair set_item_properties{
    .name = "set-item-properties",
    .stage = Stage::properties,
    .answers = {{rule::referenced_file_not_in_manifest, perhaps},
                {rule::property_not_declared},
                {rule::property_not_used},
                {rule::remote_resources_unused}},
    .apply = mend_properties};

}  // namespace octavo::repair
