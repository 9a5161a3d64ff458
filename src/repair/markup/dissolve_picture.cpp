#include "check/catalogue/content.hpp"
#include "repair/markup/revision.hpp"
#include "repair/markup/stand_ins.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

// An img on its own may be of any type that has a fallback in the manifest, which is another
// repair's to supply.
void dissolve_pictures(Mending& mending) {
  revise_elements(mending, Looks::kept,
                  [](Revision& revision, Node& image, const Fault& /*fault*/) {
                    Node& picture = *image.parent();
                    if (!picture.is_html({"picture"})) return;
                    for (Node* child : picture.children()) {
                      if (child->is_html({"source"})) child->comment_out();
                    }
                    retire(revision, picture, {xml::Ns::xhtml, "span"});
                    revision.note_for_review("left only the <img> of a <picture>");
                  });
}

}  // namespace

extern constexpr Repair dissolve_picture{
    .name = "dissolve-picture",
    .safety = Safety::thorough,
    .stage = Stage::elements,
    .summary =
        "Leaves only the img of a picture whose img is not of a core media type, so that it can "
        "have a fallback in the manifest.",
    .bad = R"(<picture><img src="a.bmp" alt=""/></picture>)",
    .good = R"(<span class="was-picture"><img src="a.bmp" alt=""/></span>)",
    .answers = {{rule::picture_with_foreign_img, perhaps}},
    .apply = dissolve_pictures};

}  // namespace octavo::repair
