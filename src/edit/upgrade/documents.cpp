#include "edit/upgrade/documents.hpp"

#include <initializer_list>
#include <optional>
#include <utility>

#include <fmt/core.h>

#include "base/encoding.hpp"
#include "edit/dublin_core.hpp"
#include "edit/upgrade/dtbook.hpp"
#include "edit/upgrade/presentation.hpp"
#include "edit/upgrade/prolog.hpp"
#include "edit/upgrade/structure.hpp"
#include "edit/upgrade/style_sheets.hpp"
#include "publication/media_types.hpp"
#include "syntax/css_urls.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {
namespace {

using xml::Element;
using xml::Ns;

class DocumentUpgrader {
 public:
  DocumentUpgrader(PackageEditor& editor, const StringSet* only_pages)
      : editor_(editor),
        draft_(editor.draft()),
        limits_(draft_.limits()),
        only_pages_(only_pages) {}

  std::vector<std::string> run() && {
    // The pages need the directions of the sheets, which then need the pages' retired elements.
    const auto sheets = files_of_type({media_type::css, media_type::oeb_css});
    for (const opf::Item* item : sheets) take_directions(*item);
    for (const opf::Item* item : files_of_type(
             {media_type::xhtml, media_type::dtbook, media_type::html, media_type::oeb_document})) {
      if (only_pages_ == nullptr || only_pages_->contains(item->target.path)) upgrade_page(*item);
    }
    for (const opf::Item* item : sheets) {
      const std::string& path = item->target.path;
      if (sheets_.contains(path))
        draft_.put(path, with_retired_selectors(draft_.read(path), retired_, limits_));
    }
    for (const opf::Item* item : files_of_type({media_type::svg, media_type::ncx})) {
      if (const auto document = parse(item->target.path))
        draft_.put(item->target.path, std::string(document->text()));
    }
    return std::move(warnings_);
  }

 private:
  struct Sheet {
    Directions directions;
    std::vector<std::string> imports;
  };

  [[nodiscard]] std::vector<const opf::Item*> files_of_type(
      std::initializer_list<std::string_view> types) const {
    std::vector<const opf::Item*> found;
    for (const opf::Item& item : editor_.package().manifest.items) {
      if (is_one_of(item.media_type, types) && draft_.has(item.target.path) &&
          editor_.package().item_by_path(item.target.path) == &item) {
        found.push_back(&item);
      }
    }
    return found;
  }

  std::optional<std::string> decode(const std::string& path) {
    DecodedText decoded = decode_text(draft_.read(path));
    if (decoded.converted) return declared_as_utf8(std::move(decoded.text));
    warnings_.push_back(
        fmt::format("{} cannot be read as {}, and is left as it is", path, decoded.encoding));
    return std::nullopt;
  }

  std::optional<xml::Document> parse(const std::string& path) {
    const auto text = decode(path);
    if (!text) return std::nullopt;
    auto document = xml::Document::parse(with_epub3_doctype(*text, limits_), limits_);
    if (!document.error()) return document;
    warnings_.push_back(
        fmt::format("{} is not well-formed ({}), and is left as it is; try `octavo fix` first",
                    path, document.error()->reason));
    return std::nullopt;
  }

  void set_media_type(const opf::Item& item, std::string_view type) {
    if (item.media_type != type) editor_.splices().set_attribute(*item.element, "media-type", type);
  }

  void take_directions(const opf::Item& item) {
    const std::string& path = item.target.path;
    const auto text = decode(path);
    if (!text) return;
    Sheet& sheet = sheets_[path];
    draft_.put(path, sheet.directions.take_from_sheet(*text, limits_));
    warn_of_lost(sheet.directions, path);
    for (const css::UrlUse& use : css::list_urls(*text)) {
      if (use.is_import) sheet.imports.push_back(resolve_href(path, use.url).path);
    }
    set_media_type(item, media_type::css);
  }

  void warn_of_lost(const Directions& directions, std::string_view path) {
    for (const std::string& selector : directions.lost()) {
      warnings_.push_back(fmt::format(
          R"({}: EPUB 3 forbids the property direction; give dir="rtl" to what {} selects)", path,
          selector));
    }
  }

  /// Those of the sheets that a page links to, and of the sheets that these import.
  [[nodiscard]] Directions linked_directions(const Element& html, std::string_view path) const {
    Directions directions;
    for (const Element* link : html.descendants_named(Ns::xhtml, "link")) {
      const Sheet* sheet = lookup(sheets_, resolve_href(path, link->value("href")).path);
      if (sheet == nullptr) continue;
      for (const std::string& import : sheet->imports) {
        if (const Sheet* imported = lookup(sheets_, import)) directions.add(imported->directions);
      }
      directions.add(sheet->directions);
    }
    return directions;
  }

  void upgrade_page(const opf::Item& item) {
    const std::string& path = item.target.path;
    auto page = parse(path);
    if (page && page->root().is(Ns::dtbook, "dtbook")) {
      page = xml::Document::parse(dtbook_as_xhtml(*page, retired_), limits_);
    }
    if (!page || page->error() || !page->root().is(Ns::xhtml, "html")) return;

    const Element& html = page->root();
    std::vector<const Element*> elements = html.descendants();
    elements.push_back(&html);
    std::erase_if(elements, [](const Element* element) { return element->name.ns != Ns::xhtml; });

    Restyler restyler(*page, retired_);
    const std::string_view title = first_value(editor_.package().metadata, "title");
    modernise_structure(html, title.empty() ? file_name_of(path) : title, restyler);
    for (const Element* element : elements) move_presentation_to_css(*element, restyler);
    Directions directions = linked_directions(html, path);
    for (const Element* style : html.descendants_named(Ns::xhtml, "style")) {
      const std::string css = with_retired_selectors(
          directions.take_from_sheet(style->text, limits_), retired_, limits_);
      if (css != style->text) restyler.splices().set_text(*style, css);
    }
    warn_of_lost(directions, path);
    for (const Element* element : elements) set_direction(*element, directions, restyler.splices());

    draft_.put(path, restyler.finish());
    set_media_type(item, media_type::xhtml);
  }

  void set_direction(const Element& element, const Directions& directions,
                     xml::Splices& splices) const {
    Directions own;
    if (const auto style = element.attribute("style")) {
      const std::string rest = own.take_from_declarations(*style, limits_);
      if (rest != *style) splices.set_attribute(element, "style", trim(rest));
    }
    std::string_view direction = own.of(element);
    if (direction.empty()) direction = directions.of(element);
    if (!direction.empty()) splices.set_attribute(element, "dir", direction);
  }

  PackageEditor& editor_;
  Draft& draft_;
  const Limits& limits_;
  const StringSet* only_pages_;
  StringMap<Sheet> sheets_;
  StringSet retired_;
  std::vector<std::string> warnings_;
};

}  // namespace

std::vector<std::string> upgrade_documents(PackageEditor& editor, const StringSet* only_pages) {
  return DocumentUpgrader(editor, only_pages).run();
}

}  // namespace octavo::edit
