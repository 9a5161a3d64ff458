// The image that reading takes for the cover is declared as the book's version asks.
#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/spine.hpp"
#include "publication/image.hpp"
#include "publication/reading/cover.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

bool names_the_cover(std::string_view word) { return is_one_of(word, {"cover", "cover-image"}); }

/// A page of text may stand for the cover, and have no image but a spacer or an ornament.
bool is_too_small_for_a_cover(const Draft& draft, const Resource& image) {
  constexpr std::uint32_t least_side = 64;
  if (contains(to_lower(image.id + image.path), "cover")) return false;
  const media::ImageInfo size = media::read_image_info(*draft.open(image.path));
  return size.width > 0 && std::min(size.width, size.height) < least_side;
}

/// Whether the package points straight at the image, and not at a page that shows it.
bool is_pointed_at(const opf::Package& package, const Resource& image) {
  const opf::Item* item = package.item_by_id(image.id);
  const auto names_it = [&](const opf::Meta& meta) {
    return names_the_cover(meta.name) &&
           std::ranges::any_of(
               std::array{meta.value, meta.element->value("value"), trim(meta.element->text)},
               [&](std::string_view value) {
                 return equals_ignoring_case(value, image.id) ||
                        contains(value, file_name_of(image.path));
               });
  };
  return (item != nullptr && contains(item->properties, "cover")) ||
         std::ranges::any_of(package.metadata.entries, names_it) ||
         std::ranges::any_of(package.guide.references,
                             [&](const auto& entry) { return entry.target.path == image.path; });
}

/// Each of these gives whether it changed anything.
bool drop_wrong_cover_properties(FaultyPackage& opf, const Resource& cover) {
  bool dropped = false;
  for (const opf::Item& item : opf.package.manifest.items) {
    for (const std::string_view property : words(item.properties)) {
      const bool right = opf.editor.is_epub3() && property == "cover-image" && item.id == cover.id;
      if (right || !names_the_cover(property)) continue;
      opf.editor.set_property(item, property, false);
      dropped = true;
    }
  }
  return dropped;
}

bool drop_cover_references(FaultyPackage& opf, const Resource& cover) {
  bool dropped = false;
  for (const opf::GuideReference& reference : opf.package.guide.references) {
    if (reference.target.path != cover.path) continue;
    opf.splices.remove(*reference.element);
    dropped = true;
  }
  return dropped;
}

bool correct_cover_meta(FaultyPackage& opf, const opf::Meta& meta, const Resource& cover) {
  const xml::Element& element = *meta.element;
  if (meta.kind == opf::Meta::Kind::property || !is_blank(element.text) || element.has("value")) {
    opf.demote(element, "cover", cover.id);
    return true;
  }
  if (meta.value != cover.id) opf.splices.set_attribute(element, "content", cover.id);
  return meta.value != cover.id;
}

void settle_cover(FaultyPackage& opf) {
  if (opf.faults.empty()) return;
  const reading::Book book = read_draft(opf.editor);
  const Resource* cover = reading::find_cover(book);
  const opf::Item* item =
      cover != nullptr && !cover->id.empty() ? opf.package.item_by_id(cover->id) : nullptr;
  if (item == nullptr || !opf.mending.draft.has(cover->path)) return;
  const bool is_stated = is_pointed_at(opf.package, *cover);
  if (!is_stated && is_too_small_for_a_cover(opf.mending.draft, *cover)) return;

  bool changed = drop_wrong_cover_properties(opf, *cover);
  changed |= drop_cover_references(opf, *cover);
  bool has_meta = false;
  for (const opf::Meta& meta : opf.package.metadata.entries) {
    if (meta.kind == opf::Meta::Kind::property ? !names_the_cover(meta.name) : meta.name != "cover")
      continue;
    has_meta = true;
    changed |= correct_cover_meta(opf, meta, *cover);
  }
  if (!changed) return;
  if (opf.editor.is_epub3()) {
    opf.editor.set_property(*item, "cover-image");
  } else if (!has_meta) {
    opf.editor.add_meta(opf.editor.legacy_meta("cover", cover->id));
  }
  is_stated ? opf.note("declared {} as the cover", cover->path)
            : opf.note_for_review("took {} for the cover, and declared it so", cover->path);
}

Prospect if_cover_attribute(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  return possible_if(is_in_package(fault) &&
                     ((attribute == "properties" && is_about(fault, {"item"})) ||
                      (attribute == "value" && is_about(fault, {"meta"}))));
}

Prospect if_cover_in_meta(const Fault& fault) {
  return possible_if(is_in_package(fault) && fault[key::parent].name() == "meta");
}

Prospect if_cover_property(const Fault& fault) {
  return possible_if(fault[key::property].starts_with("cover"));
}

}  // namespace

extern constexpr Repair declare_cover{
    .name = "declare-cover",
    .stage = Stage::ids,
    .summary =
        "Declares the cover image as the book's version of EPUB asks, where the book declares it "
        "in some other way.",
    .bad = R"(<meta name="cover" content="images/front.jpg"/>)",
    .good = R"(<meta name="cover" content="front"/>)",
    .answers = {{rule::cover_meta_names_nothing, perhaps},
                {rule::attribute_not_allowed, if_cover_attribute},
                {rule::text_misplaced, if_cover_in_meta},
                {rule::package_property_undefined, if_cover_property},
                {rule::item_property_for_other_type, if_cover_property},
                {rule::guide_target_not_content, perhaps}},
    .apply = in_each_package<settle_cover>};

}  // namespace octavo::repair
