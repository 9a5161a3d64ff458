// The image that reading takes for the cover is declared as the book's version asks.
#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/catalogue/spine.hpp"
#include "publication/reading/cover.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

bool names_the_cover(std::string_view word) { return is_one_of(word, {"cover", "cover-image"}); }

/// Each of these gives whether it took a wrong declaration away.
bool drop_wrong_properties(PackageEditor& editor, const Resource& cover) {
  bool dropped = false;
  for (const opf::Item& item : editor.package().manifest.items) {
    for (const std::string_view property : words(item.properties)) {
      const bool right = editor.is_epub3() && property == "cover-image" && item.id == cover.id;
      if (right || !names_the_cover(property)) continue;
      editor.set_property(item, property, false);
      dropped = true;
    }
  }
  return dropped;
}

bool drop_guide_references(PackageEditor& editor, const Resource& cover) {
  bool dropped = false;
  for (const opf::GuideReference& reference : editor.package().guide.references) {
    if (reference.target.path != cover.path) continue;
    editor.splices().remove(*reference.element);
    dropped = true;
  }
  return dropped;
}

void declare_cover(Mending& mending, PackageEditor& editor, const Resource& cover) {
  const opf::Package& package = editor.package();
  bool changed = drop_wrong_properties(editor, cover);
  changed |= drop_guide_references(editor, cover);
  bool has_meta = false;
  for (const opf::Meta& meta : package.metadata.entries) {
    const xml::Element& element = *meta.element;
    const bool is_property = meta.kind == opf::Meta::Kind::property && names_the_cover(meta.name);
    const bool is_legacy = meta.kind == opf::Meta::Kind::legacy && meta.name == "cover";
    if (!is_property && !is_legacy) continue;
    has_meta = true;
    if (is_property || !is_blank(element.text) || element.has("value")) {
      editor.splices().replace(element.outer(), editor.legacy_meta("cover", cover.id));
      changed = true;
    } else if (meta.value != cover.id) {
      editor.splices().set_attribute(element, "content", cover.id);
      changed = true;
    }
  }
  if (!changed) return;
  if (editor.is_epub3()) {
    editor.set_property(*package.item_by_id(cover.id), "cover-image");
  } else if (!has_meta) {
    editor.add_meta(editor.legacy_meta("cover", cover.id));
  }
  mending.note(package.path, "declared {} as the cover", cover.path);
}

}  // namespace

void mend_cover(Mending& mending) {
  edit_packages(mending, [&](PackageEditor& editor) {
    if (mending.faults_in(editor.package().path).empty()) return;
    const reading::Book book = read_draft(editor);
    const Resource* cover = reading::find_cover(book);
    if (cover != nullptr && !cover->id.empty()) declare_cover(mending, editor, *cover);
  });
}

namespace {

Prospect if_cover_attribute(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  const std::string& element = fault[key::element];
  return possible_if((attribute == "properties" && element.ends_with("item")) ||
                     (attribute == "value" && element.ends_with("meta")));
}

Prospect if_in_meta(const Fault& fault) { return possible_if(fault[key::parent].name() == "meta"); }

Prospect if_cover_property(const Fault& fault) {
  return possible_if(fault[key::property].starts_with("cover"));
}

}  // namespace

extern constexpr Repair declare_cover_image{
    .name = "declare-cover-image",
    .stage = Stage::metadata,
    .answers = {{rule::cover_meta_names_nothing, perhaps},
                {rule::attribute_not_allowed, if_cover_attribute},
                {rule::text_misplaced, if_in_meta},
                {rule::package_property_undefined, if_cover_property},
                {rule::item_property_for_other_type, if_cover_property},
                {rule::guide_target_not_content, perhaps}},
    .apply = mend_cover};

}  // namespace octavo::repair
