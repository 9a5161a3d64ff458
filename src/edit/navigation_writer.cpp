#include "edit/navigation_writer.hpp"

#include <set>
#include <tuple>
#include <vector>

#include <fmt/core.h>

#include "edit/dublin_core.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/navigation.hpp"
#include "syntax/path.hpp"
#include "xml/escape.hpp"

namespace octavo::edit {
namespace {

class NavigationWriter {
 public:
  NavigationWriter(const opf::Package& package, std::string_view path)
      : package_(package), path_(path) {}

  /// Empty if no entry is left.
  [[nodiscard]] std::string nav(std::string_view type, std::string_view heading,
                                const std::vector<NavEntry>& entries) const {
    const std::string items = list(entries, "      ", type == "landmarks");
    if (items.empty()) return {};
    const std::string title =
        heading.empty() ? "" : fmt::format("      {}\n", xml::text_element("h1", {}, heading));
    const std::string_view role = type == "toc"         ? "doc-toc"
                                  : type == "page-list" ? "doc-pagelist"
                                                        : "";
    return fmt::format("    {}\n{}{}    </nav>\n",
                       xml::start_tag("nav", {{"epub:type", type},
                                              {"role", role},
                                              {"hidden", type == "toc" ? "" : "hidden"}}),
                       title, items);
  }

 private:
  [[nodiscard]] std::string list(const std::vector<NavEntry>& entries, const std::string& indent,
                                 bool typed) const {
    std::string items;
    for (const NavEntry& entry : entries) {
      const std::string below = list(entry.children, indent + "    ", typed);
      const std::string url = entry.target ? url_of(*entry.target) : "";
      if (url.empty() && below.empty()) continue;
      const std::string label = xml::text_element(
          url.empty() ? "span" : "a", {{"epub:type", typed ? entry.type : ""}, {"href", url}},
          label_of(entry));
      items += below.empty()
                   ? fmt::format("{}  <li>{}</li>\n", indent, label)
                   : fmt::format("{0}  <li>\n{0}    {1}\n{2}{0}  </li>\n", indent, label, below);
    }
    return items.empty() ? "" : fmt::format("{0}<ol>\n{1}{0}</ol>\n", indent, items);
  }

  /// Empty for a target outside the spine.
  [[nodiscard]] std::string url_of(const Target& target) const {
    const opf::Item* item = target.remote ? nullptr : package_.item_by_path(target.path);
    if (item == nullptr || package_.itemref_of(*item) == nullptr) return {};
    const std::string url = relative_url(path_, target.path);
    return target.fragment.empty() ? url : url + '#' + percent_encode_path(target.fragment);
  }

  static std::string_view label_of(const NavEntry& entry) {
    if (!is_blank(entry.label)) return entry.label;
    return entry.target ? file_name_of(entry.target->path) : "…";
  }

  const opf::Package& package_;
  std::string_view path_;
};

// EPUB 3.3 §7.4.4: each has a type, and no two have the same type and target.
std::vector<NavEntry> usable_landmarks(const std::vector<NavEntry>& landmarks) {
  std::vector<NavEntry> usable;
  std::set<std::tuple<std::string, std::string, std::string>> seen;
  for (NavEntry landmark : landmarks) {
    if (landmark.type.starts_with("other.")) landmark.type.erase(0, landmark.type.find('.') + 1);
    landmark.type = to_lower(landmark.type);
    if (landmark.target && xml::is_ncname(landmark.type) &&
        seen.emplace(landmark.type, landmark.target->path, landmark.target->fragment).second) {
      usable.push_back(std::move(landmark));
    }
  }
  return usable;
}

std::vector<NavEntry> entries_for_spine(const opf::Package& package) {
  std::vector<NavEntry> entries;
  for (const opf::Itemref& itemref : package.spine.items) {
    if (const opf::Item* item = package.item_by_id(itemref.idref)) {
      entries.push_back({.target = Target{item->target.path}});
    }
  }
  return entries;
}

void note_targets(const std::vector<NavEntry>& entries, StringSet& linked) {
  for (const NavEntry& entry : entries) {
    if (entry.target) linked.insert(entry.target->path);
    note_targets(entry.children, linked);
  }
}

}  // namespace

Navigation navigation_of(const PackageEditor& editor) {
  return reading::read_navigation(read_draft(editor));
}

void link_to_non_linear_items(const opf::Package& package, StringSet linked,
                              Navigation& navigation) {
  note_targets(navigation.toc, linked);
  note_targets(navigation.page_list, linked);
  note_targets(usable_landmarks(navigation.landmarks), linked);
  NavList unreached;
  for (const opf::Itemref& itemref : package.spine.items) {
    const opf::Item* item = itemref.linear ? nullptr : package.item_by_id(itemref.idref);
    if (item != nullptr && !linked.contains(item->target.path)) {
      unreached.entries.push_back({.target = Target{item->target.path}});
    }
  }
  navigation.other_lists.push_back(std::move(unreached));
}

std::string add_navigation_document(PackageEditor& editor, const Navigation& navigation) {
  const opf::Package& package = editor.package();
  std::string path =
      editor.draft().unused_path(fmt::format("{}nav.xhtml", folder_of(package.path)));
  const std::string_view title = first_value(package.metadata, "title");
  const NavigationWriter writer(package, path);

  std::string lists = writer.nav("toc", title, navigation.toc);
  if (lists.empty()) lists = writer.nav("toc", title, entries_for_spine(package));
  lists += writer.nav("page-list", "", navigation.page_list);
  lists += writer.nav("landmarks", "", usable_landmarks(navigation.landmarks));
  for (const NavList& list : navigation.other_lists) {
    // A list with a type of its own needs a heading.
    const bool typed = is_one_of(list.type, {"loa", "loi", "lot", "lov"}) && !list.label.empty();
    lists += writer.nav(typed ? list.type : "", list.label, list.entries);
  }

  const std::string_view language = first_value(package.metadata, "language");
  editor.draft().put(
      path, fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE html>
{}
  <head>
    <title>{}</title>
  </head>
  <body>
{}  </body>
</html>
)",
                        xml::start_tag("html", {{"xmlns", xml::uri_of(xml::Ns::xhtml)},
                                                {"xmlns:epub", xml::uri_of(xml::Ns::epub)},
                                                {"lang", language},
                                                {"xml:lang", language}}),
                        xml::escape_text(title.empty() ? file_name_of(path) : title), lists));
  editor.add_item(path, media_type::xhtml, "nav");
  return path;
}

}  // namespace octavo::edit
