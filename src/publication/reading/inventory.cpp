#include "publication/reading/inventory.hpp"

#include <algorithm>
#include <utility>

#include "base/unicode.hpp"
#include "octavo/error.hpp"
#include "publication/extensions.hpp"
#include "publication/fallbacks.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/package_values.hpp"
#include "publication/vocabularies.hpp"
#include "syntax/media_type.hpp"
#include "syntax/path.hpp"

namespace octavo::reading {
namespace {

Resource stored_resource(const Archive& archive, const container::Entry& entry) {
  return {.path = entry.path,
          .size = entry.size,
          .encryption = std::string(
              archive.is_encrypted(entry.path) ? archive.algorithm_of(entry.path) : "")};
}

std::optional<double> duration_of(const opf::Package& package, const opf::PrefixMap& prefixes,
                                  const opf::Item& item) {
  for (const opf::Meta* meta : package.refinements_of(item.id)) {
    if (prefixes.term_of(vocabulary::media, meta->name) == "duration")
      return seconds_of(meta->value);
  }
  return std::nullopt;
}

bool is_html_type(std::string_view type) {
  return is_one_of(media_type_essence(type),
                   {media_type::xhtml, media_type::html, media_type::oeb_document});
}

/// Empty if the file is no image that has a signature, or cannot be read.
std::string_view image_type(const Archive& archive, const container::Entry& entry) {
  try {
    return media::media_type_of(media::image_format_of(archive.container().open(entry)->take(32)));
  } catch (const Error&) {
    return {};  // whoever reads the file will be told why
  }
}

/// A file is opened only where its name and its declared type disagree about an image.
std::string_view real_type(const Archive& archive, const container::Entry& entry,
                           std::string_view declared) {
  const std::string_view named = media_type::by_extension(entry.path);
  if (named == declared) return declared;
  if (media_type::is_image(named)) {
    if (const std::string_view sniffed = image_type(archive, entry); !sniffed.empty())
      return sniffed;
  }
  if (!starts_like_media_type(declared)) return named;
  const bool vague = is_one_of(declared, {media_type::unknown, "application/xhtml", "text/xhtml"});
  const bool misses_xhtml =
      equals_ignoring_case(extension_of(entry.path), "xhtml") &&
      is_one_of(declared, {media_type::html, "text/plain", "text/xml", "application/xml"});
  return named != media_type::unknown && (vague || misses_xhtml) ? named : declared;
}

}  // namespace

bool has_property(const Resource& resource, std::string_view property) {
  return std::ranges::find(resource.properties, property) != resource.properties.end();
}

bool is_html(const Resource& resource) { return is_html_type(resource.media_type); }

bool is_readable_type(std::string_view type) {
  return is_html_type(type) ||
         is_one_of(media_type_essence(type), {media_type::svg, media_type::dtbook});
}

Inventory::Inventory(const Archive& archive, const opf::Package& package)
    : archive_(archive), package_(package), prefixes_(package.document.root()) {
  listed_.reserve(package.manifest.items.size());
  for (const opf::Item& item : package.manifest.items) add(item);
  link_items();
}

const Resource* Inventory::find(std::string_view path) const {
  if (const container::Entry* entry = archive_.container().find(path)) path = entry->path;
  if (const std::size_t* position = lookup(by_path_, path)) return &listed_[*position];
  const auto& unlisted = unlisted_.get([this] {
    StringMap<Resource> resources;
    for (const container::Entry& entry : archive_.container().entries()) {
      if (entry.is_folder() || by_path_.contains(entry.path)) continue;
      Resource resource = stored_resource(archive_, entry);
      resource.media_type = media_type::by_extension(entry.path);
      resources.emplace(entry.path, std::move(resource));
    }
    return resources;
  });
  return lookup(unlisted, path);
}

const Resource* Inventory::of(const opf::Item* item) const {
  const std::size_t* position = lookup(by_item_, item);
  return position == nullptr ? nullptr : &listed_[*position];
}

const container::Entry* Inventory::entry_of(const opf::Item& item) const {
  const auto found =
      item.href.empty() ? std::nullopt : archive_.links().find(package_.path, item.href);
  if (!found) return nullptr;
  if (found->exact) return found->entry;
  // A namesake in another folder that has an item of its own is another file.
  const std::string& path = found->entry->path;
  if (package_.item_by_path(path) != nullptr &&
      fold_case(folder_of(path)) != fold_case(folder_of(item.target.path))) {
    return nullptr;
  }
  archive_.note_link(package_.path, item.href, path);
  return found->entry;
}

std::string Inventory::media_type_of(const opf::Item& item, const container::Entry* entry) const {
  const std::string declared = media_type_essence(item.media_type);
  const std::string_view real =
      entry == nullptr ? std::string_view(declared) : real_type(archive_, *entry, declared);
  if (real == declared)
    return contains(item.media_type, ";") ? std::string(item.media_type) : declared;
  archive_.log().add(RecoveryKind::manifest, package_.path, R"({} is read as {}, not as "{}")",
                     entry->path, real, item.media_type);
  return std::string(real);
}

void Inventory::add(const opf::Item& item) {
  const container::Entry* entry = entry_of(item);
  const bool remote = entry == nullptr && !recovery::means_a_file(item.href);
  if (!remote && entry == nullptr) {
    if (!item.href.empty()) lost_.insert(item.target.path);
    archive_.log().add(RecoveryKind::manifest, package_.path,
                       R"(the item "{}" is left out: no one file is "{}")", item.id, item.href);
    return;
  }
  const std::string& path = remote ? item.target.path : entry->path;
  const auto [place, is_new] = by_path_.emplace(path, listed_.size());
  by_item_.emplace(&item, place->second);
  if (is_new) {
    Resource& added = listed_.emplace_back(remote ? Resource{.path = path, .remote = true}
                                                  : stored_resource(archive_, *entry));
    added.media_type = media_type_of(item, entry);
    added.id = item.id;
    added.duration = duration_of(package_, prefixes_, item);
  } else {
    archive_.log().add(RecoveryKind::manifest, package_.path, "{} is listed more than once", path);
  }
  std::vector<std::string>& properties = listed_[place->second].properties;
  for (const std::string_view property : words(item.properties)) properties.emplace_back(property);
}

void Inventory::link_items() {
  const auto present = opf::resolve_fallbacks(
      package_, [this](const opf::Item& item) { return of(&item) != nullptr; });
  for (const opf::Item& item : package_.manifest.items) {
    const std::size_t* position = lookup(by_item_, &item);
    if (position == nullptr) continue;
    Resource& resource = listed_[*position];
    if (const opf::Item* next = package_.item_by_id(item.fallback)) {
      if (const Resource* found = of(present[package_.position_of(*next)])) {
        resource.fallback = found->path;
      }
    }
    if (const Resource* overlay = of(package_.item_by_id(item.media_overlay))) {
      resource.overlay = overlay->path;
    }
  }
}

}  // namespace octavo::reading
