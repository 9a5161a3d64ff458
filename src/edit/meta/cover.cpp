#include "edit/meta/cover.hpp"

#include <utility>

#include "base/encoding.hpp"
#include "base/fail.hpp"
#include "container/open_source.hpp"
#include "edit/dublin_core.hpp"
#include "edit/fonts.hpp"
#include "edit/meta/dialect.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "publication/reading/cover.hpp"
#include "syntax/path.hpp"

namespace octavo::edit {
namespace {

struct CoverImage {
  std::string bytes;
  std::string_view type;
  std::string_view extension;
};

CoverImage read_cover_image(const Source& image, const PackageEditor& editor) {
  const Limits& limits = editor.draft().limits();
  const container::SharedBytes file = container::bytes_of(image);
  if (file->size() > limits.document_size)
    refuse(image.name(), "document-size", limits.document_size);
  std::string bytes = file->read(0, file->size());
  const media::ImageFormat format = media::image_format_of(bytes);
  if (media_type::is_core_image(media_type_of(format), editor.package().version, Spec::epub33)) {
    return {std::move(bytes), media_type_of(format), usual_extension_of(format)};
  }
  const auto document = xml::Document::parse(decode_text(bytes).text, limits);
  if (!document.error() && document.root().is(xml::Ns::svg, "svg"))
    return {std::move(bytes), media_type::svg, "svg"};
  fail(ErrorCode::invalid_argument,
       "{} cannot be the cover: it is no JPEG, PNG, GIF{} or SVG image", image.name(),
       editor.is_epub3() ? ", WebP" : "");
}

/// The image that the book declares, or else that readers take for its cover; or null.
const opf::Item* present_cover(const PackageEditor& editor) {
  const opf::Item* item = cover_item_of(editor.package());
  if (item == nullptr) {
    const reading::Book book = read_draft(editor);
    if (const Resource* found = reading::find_cover(book))
      item = editor.package().item_by_path(found->path);
  }
  return item != nullptr && editor.draft().has(item->target.path) ? item : nullptr;
}

/// The attribute by which an element shows an image, or null.
const xml::Attribute* image_source_of(const xml::Element& element) {
  const bool is_svg = element.is(xml::Ns::svg, "image");
  if (!is_svg && !element.is(xml::Ns::xhtml, "img")) return nullptr;
  for (const xml::Attribute& attribute : element.attributes) {
    if (attribute.name.local == (is_svg ? "href" : "src")) return &attribute;
  }
  return nullptr;
}

/// The usual cover page wraps the image in an SVG element of just its size.
void fit_wrapper(xml::Splices& splices, const xml::Element& svg, const xml::Element& image,
                 media::ImageInfo size) {
  const std::string old_box = fmt::format("0 0 {} {}", image.value("width"), image.value("height"));
  if (size.width == 0 || svg.children.size() != 1 ||
      collapse_spaces(svg.value("viewBox")) != old_box)
    return;
  splices.set_attribute(svg, "viewBox", fmt::format("0 0 {} {}", size.width, size.height));
  splices.set_attribute(image, "width", std::to_string(size.width));
  splices.set_attribute(image, "height", std::to_string(size.height));
}

void show_new_cover_in(Draft& draft, const std::string& page, std::string_view old_path,
                       const std::string& path) {
  const xml::Document document = xml::Document::parse(draft.read_text(page), draft.limits());
  if (document.error()) return;
  const media::ImageInfo size = media::read_image_info(*draft.open(path));
  xml::Splices splices(document.text());
  for (const xml::Element* parent : document.root().descendants()) {
    for (const xml::Element& element : parent->children) {
      const xml::Attribute* source = image_source_of(element);
      if (source == nullptr || resolve_href(page, source->value).path != old_path) continue;
      if (path != old_path)
        splices.set_attribute(element, source->name.qualified, relative_url(page, path));
      fit_wrapper(splices, *parent, element, size);
    }
  }
  draft.apply(page, splices);
}

void show_new_cover(PackageEditor& editor, std::string_view old_path, const std::string& path) {
  Draft& draft = editor.draft();
  const container::EncryptionXml encryption = read_encryption(draft);
  StringSet seen;
  for (const opf::Item& item : editor.package().manifest.items) {
    const std::string& page = item.target.path;
    if (item.media_type == media_type::xhtml && draft.has(page) &&
        encryption.find(page) == nullptr && seen.insert(page).second) {
      show_new_cover_in(draft, page, old_path, path);
    }
  }
}

}  // namespace

void mark_cover(PackageEditor& editor, std::string_view id) {
  for (const opf::Item& item : editor.package().manifest.items) {
    if (editor.is_epub3() && (item.id == id || item.has_property("cover-image"))) {
      editor.set_property(item, "cover-image", item.id == id);
    }
  }
  const auto claims = entries_named(editor.package(), "cover");
  if (claims.empty()) editor.add_meta(editor.legacy_meta("cover", id));
  for (const opf::Meta* claim : claims) {
    if (claim->kind == opf::Meta::Kind::legacy)
      editor.splices().set_attribute(*claim->element, "content", id);
  }
  editor.commit();
}

void set_cover(PackageEditor& editor, const Source& image, std::vector<std::string>& warnings) {
  CoverImage cover = read_cover_image(image, editor);
  Draft& draft = editor.draft();
  const opf::Item* old = present_cover(editor);
  const std::string old_path = old == nullptr ? "" : old->target.path;
  const bool takes_its_place = old != nullptr && old->media_type == cover.type &&
                               read_encryption(draft).find(old_path) == nullptr;
  const std::string path =
      takes_its_place
          ? old_path
          : draft.unused_path(fmt::format(
                "{}cover.{}", folder_of(old != nullptr ? old_path : editor.package().path),
                cover.extension));
  draft.put(path, std::move(cover.bytes));
  if (old != nullptr && draft.changed(path)) show_new_cover(editor, old_path, path);
  if (takes_its_place) {
    if (editor.package().first_item_with("cover-image") != old)
      mark_cover(editor, std::string(old->id));
    return;
  }
  if (old != nullptr) {
    warnings.push_back(
        fmt::format("the old cover, {}, has another format: pages now show the new one, but it "
                    "stays in the book, as do style sheets that name it",
                    old_path));
  }
  const std::string id = editor.add_item(path, cover.type);
  editor.commit();
  mark_cover(editor, id);
}

}  // namespace octavo::edit
