#include <string_view>

#include "check/catalogue/manifest.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void drop_broken_fallbacks(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& item, const Fault& fault) {
    const std::string_view name =
        fault.is(rule::fallback_style_unknown) ? "fallback-style" : "fallback";
    page.splices().remove_attribute(item, name);
    mending.note(page.path(), R"(removed {}="{}", which leads to no further item)", name,
                 item.value(name));
  });
}

}  // namespace

extern constexpr Repair remove_broken_fallback{
    .name = "remove-broken-fallback",
    .stage = Stage::properties,
    .summary = "Removes a fallback that names no item, or that closes a circle.",
    .bad = R"(<item id="a" href="a.png" fallback="a"/>)",
    .good = R"(<item id="a" href="a.png"/>)",
    .answers = {{rule::fallback_unknown}, {rule::fallback_style_unknown}, {rule::fallback_cycle}},
    .apply = drop_broken_fallbacks};

}  // namespace octavo::repair
