#include "check/catalogue/overlay.hpp"
#include "repair/mending.hpp"
#include "xml/compose.hpp"

namespace octavo::repair {
namespace {

void add_neutral_styles(Mending& mending) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    const xml::Element& root = page.document().root();
    const xml::Element* head = root.child(xml::Ns::xhtml, "head");
    page.splices().append_child(
        head != nullptr ? *head : root,
        xml::text_element(xml::qualify(root.name.prefix(), "style"), {},
                          "/* Narrated text has no style of its own here. */"));
    mending.note(page.path(),
                 "added an empty style sheet, as the package names a class for narrated text");
  });
}

}  // namespace

extern constexpr Repair add_overlay_style{
    .name = "add-overlay-style",
    .stage = Stage::style,
    .summary =
        "Gives a narrated page without CSS an empty style sheet, which it needs if the package "
        "names a class for narrated text.",
    .bad = "<head><title>One</title></head>",
    .good = "<head><title>One</title><style>/* … */</style></head>",
    .answers = {{rule::active_class_without_style, perhaps}},
    .apply = add_neutral_styles};

}  // namespace octavo::repair
