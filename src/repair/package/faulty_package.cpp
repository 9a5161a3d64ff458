#include "repair/package/faulty_package.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <span>
#include <string_view>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {

bool is_about(const Fault& fault, std::initializer_list<std::string_view> local_names) {
  const std::string_view name = fault[key::element];
  return is_one_of(name.substr(name.find(':') + 1), local_names);
}

bool is_in_package(const Fault& fault) {
  return media_type::by_extension(fault.path) == media_type::package;
}

bool is_in_ncx(const Fault& fault) {
  return media_type::by_extension(fault.path) == media_type::ncx;
}

bool is_in_overlay(const Fault& fault) {
  return media_type::by_extension(fault.path) == media_type::smil;
}

Prospect if_in_package(const Fault& fault) { return possible_if(is_in_package(fault)); }

std::span<const Fault> faults_within(std::span<const Fault> faults, const xml::Element& element) {
  const auto first_from = [&](std::uint32_t offset) {
    return std::ranges::partition_point(
        faults, [&](const Fault& fault) { return fault.span.begin < offset; });
  };
  return {first_from(element.span.begin), first_from(element.end_tag.end)};
}

void FaultyPackage::add_itemref(std::string_view id, bool linear, std::string_view properties) {
  splices.append_child(*package.spine.element, xml::empty_element(editor.own_name("itemref"),
                                                                  {{"idref", id},
                                                                   {"linear", linear ? "" : "no"},
                                                                   {"properties", properties}}));
}

void FaultyPackage::remove_items(std::span<const opf::Item* const> items) {
  StringSet ids;
  for (const opf::Item* item : items) {
    if (package.item_by_id(item->id) != item) {
      splices.remove(*item->element);
      continue;
    }
    ids.emplace(item->id);
    editor.remove_with_refinements(*item);
  }
  ids.erase("");
  for (const opf::Itemref& itemref : package.spine.items) {
    if (ids.contains(itemref.idref)) editor.remove_with_refinements(itemref);
  }
  for (const opf::Meta& meta : package.metadata.entries) {
    if (meta.name == "cover" && ids.contains(meta.value)) splices.remove(*meta.element);
  }
  for (const opf::Binding& binding : package.bindings) {
    if (ids.contains(binding.handler)) splices.remove(*binding.element);
  }
  const auto forget = [&](const xml::Element& element,
                          std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) {
      if (ids.contains(element.value(name))) splices.remove_attribute(element, name);
    }
  };
  for (const opf::Item& item : package.manifest.items)
    forget(*item.element, {"fallback", "fallback-style", "media-overlay"});
  forget(*package.spine.element, {"toc", "page-map"});
}

void FaultyPackage::demote(const xml::Element& element, std::string_view name,
                           std::string_view content) {
  if (name.empty() || content.empty()) return splices.remove(element);
  splices.replace(element.outer(), editor.legacy_meta(name, content));
}

void edit_faulty_packages(Mending& mending, const std::function<void(FaultyPackage&)>& repair) {
  edit_packages(mending, [&](PackageEditor& editor) {
    FaultyPackage package{mending, editor};
    repair(package);
  });
}

}  // namespace octavo::repair
