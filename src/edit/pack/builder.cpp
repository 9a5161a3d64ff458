#include "edit/pack/builder.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/fail.hpp"
#include "edit/content_identifier.hpp"
#include "edit/dublin_core.hpp"
#include "edit/folder_output.hpp"
#include "edit/item_properties.hpp"
#include "edit/meta/cover.hpp"
#include "edit/meta/dialect.hpp"
#include "edit/meta/terms.hpp"
#include "edit/meta/values.hpp"
#include "edit/navigation_writer.hpp"
#include "edit/pack/html_pages.hpp"
#include "edit/pack/narration.hpp"
#include "edit/pack/outline.hpp"
#include "edit/page_size.hpp"
#include "edit/upgrade/documents.hpp"
#include "publication/extensions.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {
namespace {

using xml::Ns;

constexpr std::string_view new_container = R"(<?xml version="1.0" encoding="UTF-8"?>
<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0">
  <rootfiles>
    <rootfile full-path="{}" media-type="application/oebps-package+xml"/>
  </rootfiles>
</container>
)";

constexpr std::string_view new_package = R"(<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="uid">
  <metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
    <dc:identifier id="uid">{}</dc:identifier>
  </metadata>
  <manifest>
  </manifest>
  <spine>
  </spine>
</package>
)";

std::string in_book(std::string_view path) { return fmt::format("EPUB/{}", path); }

bool states(const BookPlan& plan, std::string_view name) {
  return std::ranges::any_of(
      plan.metadata, [&](const MetadataValue& value) { return plain_name(value.name) == name; });
}

std::string identifier_for(const Draft& files, const BookPlan& plan) {
  std::string name;
  for (const MetadataValue& value : plan.metadata) {
    if (value.name != "dcterms:modified") name += value.value;
  }
  return identifier_from_content(name, files, files.paths());
}

// Images are often misnamed, and the manifest has to say what they are.
std::string_view media_type_of_file(const Draft& draft, const std::string& path) {
  const std::string_view named = media_type::by_extension(path);
  if (!media_type::is_image(named) && named != media_type::unknown) return named;
  const std::string_view found = media_type_of(media::image_format_of(draft.open(path)->take(32)));
  return found.empty() ? named : found;
}

bool is_named_cover(std::string_view path) {
  return starts_with_ignoring_case(file_name_of(path), "cover.");
}

/// Sorts as people count: runs of digits are padded to one length.
std::string reading_order_key(std::string_view path) {
  constexpr std::size_t width = 20;
  std::string key = is_named_cover(path) ? "0" : "1";
  while (!path.empty()) {
    const auto digits =
        static_cast<std::size_t>(std::ranges::find_if_not(path, is_digit) - path.begin());
    if (digits > 0) key.append(width - std::min(width, digits), '0');
    key += to_lower(path.substr(0, std::max<std::size_t>(digits, 1)));
    path.remove_prefix(std::max<std::size_t>(digits, 1));
  }
  return key;
}

bool is_navigation_document(const xml::Document& page) {
  return std::ranges::any_of(
      page.root().descendants_named(Ns::xhtml, "nav"),
      [](const xml::Element* nav) { return has_word(nav->value(Ns::epub, "type"), "toc"); });
}

std::string_view property_for(PageSide side) {
  switch (side) {
    case PageSide::left:
      return "page-spread-left";
    case PageSide::right:
      return "page-spread-right";
    case PageSide::center:
      return "rendition:page-spread-center";
    case PageSide::automatic:
      break;
  }
  return {};
}

class BookBuilder {
 public:
  BookBuilder(PackageEditor& editor, const BookPlan& plan, std::vector<std::string>& warnings)
      : editor_(editor), draft_(editor.draft()), plan_(plan), warnings_(warnings) {}

  /// Returns whether any page had to be converted.
  bool build(const std::vector<std::string>& paths) {
    warn_of_unknown_terms(plan_.metadata, warnings_);
    set_values(editor_, plan_.metadata, warnings_);
    const StringSet converted =
        take_in_html_pages(draft_, first_value(editor_.package().metadata, "language"), warnings_);
    for (const std::string& path : paths) list_file(path);
    editor_.commit();
    if (!converted.empty())
      std::ranges::move(upgrade_documents(editor_, &converted), std::back_inserter(warnings_));
    add_spine(plan_.spine.empty() ? default_spine() : planned_spine());
    attach_overlays(editor_);
    add_cover();

    Navigation navigation{.toc = plan_.toc};
    move_into_book(navigation.toc);
    if (navigation.toc.empty()) navigation.toc = outline_of(editor_);
    link_to_non_linear_items(editor_.package(), declare_needs(editor_), navigation);
    if (own_navigation_.empty()) add_navigation_document(editor_, navigation);
    if (!states(plan_, "dcterms:modified")) editor_.touch();
    editor_.commit();
    return !converted.empty();
  }

 private:
  void list_file(const std::string& path) {
    const std::string_view type = media_type_of_file(draft_, path);
    const bool navigates = type == media_type::xhtml &&
                           is_navigation_document(draft_.parse(path)) && plan_.toc.empty() &&
                           own_navigation_.empty();
    if (navigates) own_navigation_ = path;
    const std::string id = editor_.add_item(path, type, navigates ? "nav" : "");
    if (type == media_type::ncx)
      editor_.splices().set_attribute(*editor_.package().spine.element, "toc", id);
  }

  [[nodiscard]] const opf::Item& item_at(std::string_view path) const {
    const opf::Item* item = editor_.package().item_by_path(path);
    if (item == nullptr)
      fail(ErrorCode::not_found, "there is no file {} to make the book of",
           path.substr(in_book("").size()));
    return *item;
  }

  [[nodiscard]] std::vector<NewPage> default_spine() const {
    std::vector<std::pair<std::string, std::string>> keyed;
    for (const opf::Item& item : editor_.package().manifest.items) {
      if (item.media_type == media_type::xhtml)
        keyed.emplace_back(reading_order_key(item.target.path), item.target.path);
    }
    if (keyed.empty())
      fail(ErrorCode::invalid_argument, "there is no XHTML file to make the book of");
    std::ranges::sort(keyed);
    std::vector<NewPage> pages;
    for (auto& [key, path] : keyed) {
      if (path != own_navigation_ || keyed.size() == 1) pages.push_back({.path = std::move(path)});
    }
    return pages;
  }

  [[nodiscard]] std::vector<NewPage> planned_spine() const {
    std::vector<NewPage> pages = plan_.spine;
    for (NewPage& page : pages) {
      page.path = item_at(in_book(page.path)).target.path;
      for (NarrationClip& clip : page.narration)
        clip.audio = item_at(in_book(clip.audio)).target.path;
    }
    return pages;
  }

  void add_spine(const std::vector<NewPage>& pages) {
    const xml::Element& spine = *editor_.package().spine.element;
    for (const NewPage& page : pages) {
      editor_.splices().append_child(
          spine, xml::empty_element("itemref", {{"idref", item_at(page.path).id},
                                                {"linear", page.linear ? "" : "no"},
                                                {"properties", property_for(page.side)}}));
      if (plan_.fixed_layout) state_page_size(draft_, page.path, *plan_.fixed_layout);
      if (!page.narration.empty()) add_overlay(editor_, page);
    }
    if (plan_.fixed_layout && !states(plan_, "rendition:layout")) {
      editor_.add_meta(editor_.property_meta("rendition:layout", "pre-paginated"));
    }
    if (plan_.page_progression != Direction::automatic) {
      editor_.splices().set_attribute(spine, "page-progression-direction",
                                      plan_.page_progression == Direction::rtl ? "rtl" : "ltr");
    }
    editor_.commit();
  }

  void add_cover() {
    if (!plan_.cover.empty()) {
      const opf::Item& item = item_at(in_book(plan_.cover));
      if (!media_type::is_image(item.media_type))
        fail(ErrorCode::invalid_argument, "the cover {} is no image", plan_.cover);
      mark_cover(editor_, std::string(item.id));
      return;
    }
    const auto& items = editor_.package().manifest.items;
    const auto named = std::ranges::find_if(items, [](const opf::Item& item) {
      return media_type::is_image(item.media_type) && is_named_cover(item.target.path);
    });
    if (named != items.end()) mark_cover(editor_, std::string(named->id));
  }

  void move_into_book(std::vector<NavEntry>& entries) const {
    for (NavEntry& entry : entries) {
      if (entry.target) entry.target->path = item_at(in_book(entry.target->path)).target.path;
      move_into_book(entry.children);
    }
  }

  PackageEditor& editor_;
  Draft& draft_;
  const BookPlan& plan_;
  std::vector<std::string>& warnings_;
  std::string own_navigation_;
};

}  // namespace

BuiltBook build_book(const Draft& files, const BookPlan& plan) {
  for (const std::string_view name : {"title", "language"}) {
    if (!states(plan, name)) fail(ErrorCode::invalid_argument, "a new book needs a {}", name);
  }
  BuiltBook book{Draft(files.limits())};
  Draft& draft = book.draft;
  draft.put(container::container_xml_path, "");  // its place is before the contents
  std::vector<std::string> paths;
  for (const std::string& path : files.paths()) {
    require_inner_path(path);
    draft.copy(paths.emplace_back(in_book(path)), files, path);
  }
  const std::string package_path = draft.unused_path(in_book("package.opf"));
  draft.put(container::container_xml_path, fmt::format(new_container, package_path));
  draft.put(
      package_path,
      fmt::format(new_package, states(plan, "identifier") ? "" : identifier_for(files, plan)));

  PackageEditor editor(draft, package_path);
  book.has_converted_pages = BookBuilder(editor, plan, book.warnings).build(paths);
  return book;
}

}  // namespace octavo::edit
