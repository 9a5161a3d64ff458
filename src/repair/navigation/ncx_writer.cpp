#include "repair/navigation/ncx_writer.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "edit/dublin_core.hpp"
#include "edit/navigation_writer.hpp"
#include "publication/element_meaning.hpp"
#include "publication/extensions.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "syntax/path.hpp"
#include "xml/compose.hpp"
#include "xml/escape.hpp"

namespace octavo::repair {
namespace {

class NavPointWriter {
 public:
  explicit NavPointWriter(std::string_view ncx_path) : path_(ncx_path) {}

  std::string points(const std::vector<NavEntry>& entries) {
    std::string markup;
    for (const NavEntry& entry : entries)
      markup += entry.target && !entry.target->remote ? point(entry, *entry.target)
                                                      : points(entry.children);
    return markup;
  }

 private:
  std::string point(const NavEntry& entry, const Target& target) {
    std::string url = relative_url(path_, target.path);
    if (!target.fragment.empty()) url += '#' + percent_encode_path(target.fragment);
    const std::size_t order = orders_.try_emplace(url, orders_.size() + 1).first->second;
    const std::size_t number = ++count_;
    return fmt::format(
        "<navPoint id=\"point-{}\" playOrder=\"{}\"><navLabel>{}</navLabel>{}{}</navPoint>\n",
        number, order, xml::text_element("text", {}, entry.label),
        xml::empty_element("content", {{"src", url}}), points(entry.children));
  }

  std::string_view path_;
  StringMap<std::size_t> orders_;
  std::size_t count_ = 0;
};

/// Reading finds pages that the spine lacks, to which no link may lead.
void keep_to_spine(std::vector<NavEntry>& entries, const opf::Package& package) {
  for (NavEntry& entry : entries) {
    keep_to_spine(entry.children, package);
    const opf::Item* item = entry.target ? package.item_by_path(entry.target->path) : nullptr;
    if (item == nullptr || package.itemref_of(*item) == nullptr) entry.target.reset();
  }
  std::erase_if(entries,
                [](const NavEntry& entry) { return !entry.target && entry.children.empty(); });
}

}  // namespace

std::string nav_points(std::string_view ncx_path, const std::vector<NavEntry>& entries) {
  return NavPointWriter(ncx_path).points(entries);
}

std::vector<NavEntry> contents_of(const PackageEditor& editor) {
  const opf::Package& package = editor.package();
  std::vector<NavEntry> entries = navigation_of(editor).toc;
  keep_to_spine(entries, package);
  if (!entries.empty()) return entries;
  for (const opf::Itemref& itemref : package.spine.items) {
    const opf::Item* item = package.item_by_id(itemref.idref);
    if (item != nullptr && editor.draft().has(item->target.path))
      entries.push_back(
          {name_of_page(editor.draft(), item->target.path), Target{item->target.path}});
  }
  return entries;
}

std::string uid_meta_for(const opf::Package& package) {
  const opf::Meta* unique = package.unique_identifier();
  return fmt::format(
      R"(<meta name="dtb:uid" content="{}"/>)",
      xml::escape(unique != nullptr ? unique->value : first_value(package.metadata, "identifier")));
}

std::string ncx_for(const PackageEditor& editor, std::string_view path) {
  constexpr std::string_view form = R"(<?xml version="1.0" encoding="UTF-8"?>
<ncx xmlns="{}" version="2005-1">
<head>{}</head>
<docTitle>{}</docTitle>
<navMap>
{}</navMap>
</ncx>
)";
  return fmt::format(form, xml::uri_of(xml::Ns::ncx), uid_meta_for(editor.package()),
                     xml::text_element("text", {}, first_value(editor.package().metadata, "title")),
                     nav_points(path, contents_of(editor)));
}

std::string name_of_page(const Draft& draft, const std::string& path) {
  std::string title;
  if (draft.has(path) && !media_type::is_image(media_type::by_extension(path))) {
    const auto page = xml::Document::parse(draft.read_text(path), draft.limits());
    for (const xml::Element* element : page.root().descendants()) {
      if (element->is(xml::Ns::xhtml, "title") && title.empty())
        title = collapse_spaces(element->text);
      if (heading_rank(element->name.local) == 0) continue;
      if (std::string heading = collapse_spaces(element->all_text()); !heading.empty())
        return heading;
    }
  }
  return title.empty() ? std::string(file_name_of(path)) : title;
}

}  // namespace octavo::repair
