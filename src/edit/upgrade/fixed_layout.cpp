#include "edit/upgrade/fixed_layout.hpp"

#include <optional>

#include "base/scanning.hpp"
#include "edit/dublin_core.hpp"
#include "edit/page_size.hpp"
#include "publication/reading/presentation.hpp"
#include "publication/rendering.hpp"

namespace octavo::edit {
namespace {

/// Amazon's original-resolution, such as "1024x600".
std::optional<PageSize> resolution_of(const opf::Package& package) {
  const auto sides = split(legacy_value(package.metadata, "original-resolution"), 'x');
  if (sides.size() != 2) return std::nullopt;
  const unsigned width = parse_integer<unsigned>(sides[0]).value_or(0);
  const unsigned height = parse_integer<unsigned>(sides[1]).value_or(0);
  if (width == 0 || height == 0) return std::nullopt;
  return PageSize{static_cast<double>(width), static_cast<double>(height)};
}

/// Those that can be edited.
std::vector<const Resource*> pages_of(const reading::Book& book, const Draft& draft) {
  std::vector<const Resource*> pages;
  StringSet seen;
  for (const SpineItem& item : book.spine().items) {
    const Resource* page = book.inventory().find(item.path);
    if (!page->remote && reading::is_html(*page) && seen.insert(item.path).second &&
        !xml::Document::parse(draft.read_text(item.path), draft.limits()).error()) {
      pages.push_back(page);
    }
  }
  return pages;
}

}  // namespace

void declare_fixed_layout(PackageEditor& editor, std::vector<std::string>& warnings) {
  const opf::Rendering rendering(editor.package());
  if (!rendering.stated("layout").empty()) return;
  const reading::Book book = read_draft(editor);
  if (book.spine().presentation.layout != Layout::pre_paginated) return;

  const std::vector<const Resource*> pages = pages_of(book, editor.draft());
  std::optional<PageSize> size = resolution_of(editor.package());
  for (const Resource* page : pages) {
    if (!size) size = reading::page_size(book.archive(), *page);
  }
  if (!size) {
    warnings.emplace_back(
        "the fixed layout is not declared for EPUB 3, as no page has a viewport to give its size");
    return;
  }
  for (const Resource* page : pages) state_page_size(editor.draft(), page->path, *size);
  editor.add_meta(editor.property_meta("rendition:layout", "pre-paginated"));

  const std::string lock =
      reading::vendor_option(book.archive(), editor.package(), "orientation-lock");
  for (const std::string_view way : {"landscape", "portrait"}) {
    if (lock.starts_with(way) && rendering.stated("orientation").empty())
      editor.add_meta(editor.property_meta("rendition:orientation", way));
  }
}

}  // namespace octavo::edit
