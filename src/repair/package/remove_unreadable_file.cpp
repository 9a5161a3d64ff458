#include <string>
#include <vector>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/media.hpp"
#include "check/catalogue/xml.hpp"
#include "publication/image.hpp"
#include "publication/media_types.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

/// A page is never among them, nor is anything with words in it.
bool is_beyond_use(const Draft& draft, const opf::Item& item) {
  const std::string& path = item.target.path;
  if (item.media_type == media_type::xhtml) return false;
  if (media_type::is_image(item.media_type) && item.media_type != media_type::svg) {
    const media::ImageInfo image = media::read_image_info(*draft.open(path));
    return image.width == 0 && image.format != media::ImageFormat::tiff &&
           image.format != media::ImageFormat::jpeg_xl;
  }
  return is_blank(without_byte_order_mark(draft.read_text(path))) ||
         (item.media_type == media_type::smil && !contains(draft.read_text(path), "src"));
}

void drop_unreadable_files(FaultyPackage& opf) {
  std::vector<const opf::Item*> items;
  for (const std::string& path : opf.mending.faulty_paths()) {
    const opf::Item* item = opf.package.item_by_path(path);
    if (item == nullptr || !is_beyond_use(opf.mending.draft, *item)) continue;
    items.push_back(item);
    opf.mending.draft.remove(path);
    opf.mending.note_for_review(path, "removed, as it holds nothing that can be shown or played");
  }
  opf.remove_items(items);
}

Prospect if_overlay_is_bare(const Fault& fault) {
  return possible_if(is_in_overlay(fault) && is_about(fault, {"body", "smil"}));
}

}  // namespace

extern constexpr Repair remove_unreadable_file{
    .name = "remove-unreadable-file",
    .safety = Safety::thorough,
    .stage = Stage::manifest,
    .summary =
        "Removes an image that is no image, or another file that holds nothing. What refers to it "
        "is then mended as a dead reference.",
    .bad = "figure.jpg, which holds a web server's error message",
    .good = "(no such file, and the image's alt text in its place)",
    .answers = {{rule::image_too_short, perhaps},
                {rule::image_unreadable, perhaps},
                {rule::image_type_mismatch, perhaps},
                {rule::xml_not_well_formed, perhaps},
                {rule::element_incomplete, if_overlay_is_bare}},
    .apply = in_each_package<drop_unreadable_files>};

}  // namespace octavo::repair
