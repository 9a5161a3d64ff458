#include "check/catalogue/content.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

void declare_source_types(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& node, const Fault& fault) {
    node.set("type", fault[key::media_type]);
    revision.note(R"(set type="{}" on <{}>, as the manifest has it)", fault[key::media_type],
                  node.name().qualified);
  });
}

}  // namespace

extern constexpr Repair declare_source_type{
    .name = "declare-source-type",
    .stage = Stage::properties,
    .summary =
        "Gives a source, an object or an embed the media type that the manifest gives its file.",
    .bad = R"(<source srcset="a.avif"/>)",
    .good = R"(<source srcset="a.avif" type="image/avif"/>)",
    .answers = {{rule::type_attribute_mismatch, perhaps},
                {rule::foreign_picture_source_without_type, perhaps},
                {rule::picture_source_without_type, perhaps}},
    .apply = declare_source_types};

}  // namespace octavo::repair
