#include "edit/dublin_core.hpp"

#include <algorithm>

#include "publication/media_types.hpp"

namespace octavo::edit {

using opf::Meta;

bool is_dublin_core_element(std::string_view local) {
  return is_one_of(
      local, {"contributor", "coverage", "creator", "date", "description", "format", "identifier",
              "language", "publisher", "relation", "rights", "source", "subject", "title", "type"});
}

std::string_view scheme_of_role(std::string_view role) {
  return role.size() == 3 && std::ranges::all_of(role, is_alpha) ? "marc:relators" : "";
}

std::string_view opf_attribute(const Meta& meta, std::string_view name) {
  const std::string_view value = meta.element->value(xml::Ns::opf, name);
  return value.empty() ? meta.element->value(name) : value;
}

const Meta* date_of_publication(const opf::Metadata& metadata, DateEvent last_resort) {
  const auto event_of = [](const Meta* date) {
    return date->value.empty() ? DateEvent::modification
                               : date_event_named(opf_attribute(*date, "event"));
  };
  const auto dates = metadata.dc("date");
  const auto best = std::ranges::min_element(dates, {}, event_of);
  return best != dates.end() && event_of(*best) <= last_resort ? *best : nullptr;
}

std::string_view first_value(const opf::Metadata& metadata, std::string_view local) {
  const auto found = metadata.dc(local);
  return found.empty() ? "" : found.front()->value;
}

std::string_view legacy_value(const opf::Metadata& metadata, std::string_view name) {
  const auto found = std::ranges::find_if(metadata.entries, [&](const Meta& meta) {
    return meta.kind == Meta::Kind::legacy && meta.name == name;
  });
  return found == metadata.entries.end() ? "" : found->value;
}

const opf::Item* cover_item_of(const opf::Package& package) {
  const opf::Item* item = package.first_item_with("cover-image");
  const std::string_view named = legacy_value(package.metadata, "cover");
  if (item == nullptr && !named.empty()) item = package.item_by_id(named);
  // A common slip is to give the URL for the id.
  if (item == nullptr) item = package.item_by_path(resolve_href(package.path, named).path);
  return item != nullptr && media_type::is_image(item->media_type) ? item : nullptr;
}

}  // namespace octavo::edit
