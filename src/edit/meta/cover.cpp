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
  const opf::Item* old = cover_item_of(editor.package());
  if (old != nullptr && !draft.has(old->target.path)) old = nullptr;
  if (old != nullptr && old->media_type == cover.type &&
      read_encryption(draft).find(old->target.path) == nullptr) {
    draft.put(old->target.path, std::move(cover.bytes));
    const opf::Item* marked = editor.package().first_item_with("cover-image");
    if (marked != old) mark_cover(editor, std::string(old->id));
    return;
  }
  if (old != nullptr) {
    warnings.push_back(
        fmt::format("the old cover, {}, has another format: it stays, as do any pages that show it",
                    old->target.path));
  }
  const std::string_view folder =
      folder_of(old != nullptr ? old->target.path : editor.package().path);
  const std::string path = draft.unused_path(fmt::format("{}cover.{}", folder, cover.extension));
  draft.put(path, std::move(cover.bytes));
  const std::string id = editor.add_item(path, cover.type);
  editor.commit();
  mark_cover(editor, id);
}

}  // namespace octavo::edit
