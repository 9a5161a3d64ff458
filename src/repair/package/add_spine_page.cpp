#include <string>
#include <string_view>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "check/catalogue/spine.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/page_writer.hpp"

namespace octavo::repair {
namespace {

bool is_never_read(std::string_view type) {
  return is_one_of(type,
                   {media_type::ncx, media_type::css, media_type::smil,
                    "application/vnd.adobe-page-template+xml", "application/oebps-page-map+xml"}) ||
         media_type::is_font(type) || media_type::is_script(type);
}

void give_spine_items_pages(FaultyPackage& opf) {
  PageWriter writer(opf.editor);
  StringMap<std::string> replacements;  // an empty id takes the item out of the spine
  for (const opf::Item* item : opf.faulty(opf.package.manifest.items)) {
    const std::string& path = item->target.path;
    if (is_never_read(item->media_type)) {
      replacements.emplace(item->id, "");
      opf.note("took {} out of the spine, as it is nothing to read", path);
    } else if (opf.mending.draft.has(path)) {
      const PageWriter::Written page = writer.page_for(*item);
      // EPUB 2 lets no image stand in the spine, even with a fallback.
      if (!opf.editor.is_epub3() && media_type::is_image(item->media_type)) {
        replacements.emplace(item->id, page.id);
      } else {
        opf.splices.set_attribute(*item->element, "fallback", page.id);
      }
      opf.note("wrote {} to stand for {} in the spine", page.path, path);
    }
  }
  for (const opf::Itemref& itemref : opf.package.spine.items) {
    const std::string* id = lookup(replacements, itemref.idref);
    if (id == nullptr) continue;
    id->empty() ? opf.editor.remove_with_refinements(itemref)
                : opf.splices.set_attribute(*itemref.element, "idref", *id);
  }
}

}  // namespace

extern constexpr Repair add_spine_page{
    .name = "add-spine-page",
    .stage = Stage::unlisted_files,
    .summary =
        "Gives an image or other file in the spine a page that shows it. An NCX, a style sheet or "
        "a font leaves the spine.",
    .bad = R"(<item id="p1" href="p1.png" media-type="image/png"/> … <itemref idref="p1"/>)",
    .good = R"(<item id="p1" href="p1.png" media-type="image/png" fallback="p1.png.xhtml"/>)",
    .answers = {{rule::spine_item_without_fallback, perhaps},
                {rule::spine_item_fallback_unreadable, perhaps},
                {rule::spine_item_type_forbidden, perhaps}},
    .apply = in_each_package<give_spine_items_pages>};

}  // namespace octavo::repair
