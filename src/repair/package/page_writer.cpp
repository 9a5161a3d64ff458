#include "repair/package/page_writer.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "edit/dublin_core.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "syntax/language_tag.hpp"
#include "syntax/path.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

bool has_fixed_pages(const opf::Package& package) {
  return package.metadata.primary_value("rendition:layout") == "pre-paginated" ||
         std::ranges::any_of(package.spine.items, [](const opf::Itemref& itemref) {
           return itemref.has_property("rendition:layout-pre-paginated");
         });
}

std::string viewport_for(const media::ImageInfo& size) {
  const std::string content = size.width > 0 && size.height > 0
                                  ? fmt::format("width={}, height={}", size.width, size.height)
                                  : "width=device-width, height=device-height";
  return xml::empty_element("meta", {{"name", "viewport"}, {"content", content}});
}

}  // namespace

PageWriter::PageWriter(PackageEditor& editor)
    : editor_(editor),
      language_(first_value(editor.package().metadata, "language")),
      has_fixed_pages_(editor.is_epub3() && has_fixed_pages(editor.package())) {
  if (!is_language_tag(language_)) language_.clear();
}

std::string PageWriter::blank_page(std::string_view path) const {
  return page(file_name_of(path), "");
}

PageWriter::Written PageWriter::page_for(const opf::Item& item) {
  if (const Written* known = lookup(pages_, item.target.path)) return *known;
  Draft& draft = editor_.draft();
  const std::string markup = markup_for(item);
  Written written{item.target.path + ".xhtml"};
  const opf::Item* earlier = editor_.package().item_by_path(written.path);
  if (earlier != nullptr && draft.has(written.path) && draft.read(written.path) == markup) {
    written.id = earlier->id;
  } else {
    written.path = draft.unused_path(written.path);
    draft.put(written.path, markup);
    written.id = editor_.add_item(written.path, media_type::xhtml);
  }
  return pages_[item.target.path] = written;
}

std::string PageWriter::markup_for(const opf::Item& item) const {
  const std::string& path = item.target.path;
  const std::string_view name = file_name_of(path);
  const std::string url = relative_url(path + ".xhtml", path);
  const std::string_view type = item.media_type;
  if (media_type::is_core_image(type, EpubVersion::epub3, Spec::epub33)) {
    return page(
        name,
        xml::empty_element("img", {{"src", url}, {"alt", name}, {"style", "max-width: 100%"}}),
        media::read_image_info(*editor_.draft().open(path)));
  }
  if (editor_.is_epub3() && (media_type::is_audio(type) || media_type::is_video(type))) {
    return page(name, xml::text_element(type.substr(0, type.find('/')),
                                        {{"src", url}, {"controls", "controls"}}, name));
  }
  return page(name, xml::text_element("object", {{"data", url}, {"type", type}}, name));
}

std::string PageWriter::page(std::string_view title, std::string_view body,
                             const media::ImageInfo& size) const {
  constexpr std::string_view form = R"(<?xml version="1.0" encoding="UTF-8"?>
{}
  <head>{}{}</head>
  <body{}><div>{}</div></body>
</html>
)";
  return fmt::format(
      form,
      xml::start_tag("html", {{"xmlns", xml::uri_of(xml::Ns::xhtml)}, {"xml:lang", language_}}),
      xml::text_element("title", {}, title), has_fixed_pages_ ? viewport_for(size) : "",
      has_fixed_pages_ ? R"( style="margin: 0")" : "", body);
}

}  // namespace octavo::repair
