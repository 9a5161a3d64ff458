#include "base/strings.hpp"
#include "check/catalogue/dimensions.hpp"
#include "repair/markup/page_size.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

void correct_viewports(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& node, const Fault& fault) {
    const bool is_svg = fault.is(rule::fixed_layout_svg_without_view_box);
    const auto size = is_svg ? stated_size_of(node) : size_in_viewport(node.value("content"));
    if (!size) return;
    give_size(node, *size);
    revision.note("wrote the size of the page as {} by {}", size->width, size->height);
  });
}

}  // namespace

extern constexpr Repair correct_viewport{
    .name = "correct-viewport",
    .stage = Stage::attributes,
    .summary = "Writes the size that a fixed-layout page states in the form that EPUB asks for.",
    .bad = R"(<meta name="viewport" content="width=600px; height=800px;"/>)",
    .good = R"(<meta name="viewport" content="width=600, height=800"/>)",
    .answers = {{rule::malformed_viewport, perhaps},
                {rule::invalid_viewport_dimension, perhaps},
                {rule::repeated_viewport_dimension, perhaps},
                {rule::viewport_without_dimension, perhaps},
                {rule::fixed_layout_svg_without_view_box, perhaps}},
    .apply = correct_viewports};

}  // namespace octavo::repair
