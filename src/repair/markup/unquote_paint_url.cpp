#include <string>

#include "check/catalogue/urls.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

void unquote_paint_urls(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& node, const Fault& fault) {
    const std::string& name = fault[key::attribute];
    std::string value(node.value(name));
    if (value.find_first_of("\\(", value.find('(') + 1) != std::string::npos)
      return;  // it needs them
    if (std::erase_if(value, [](char c) { return c == '"' || c == '\''; }) == 0) return;
    node.set(name, value);
    revision.note("removed the quotes from the url() of {}", name);
  });
}

}  // namespace

extern constexpr Repair unquote_paint_url{
    .name = "unquote-paint-url",
    .stage = Stage::attributes,
    .summary =
        "Removes the quotes from the url() of a fill or stroke in SVG, which EPUBCheck takes for a "
        "part of the name.",
    .bad = R"x(fill="url('#sky')")x",
    .good = R"x(fill="url(#sky)")x",
    .answers = {{rule::paint_url_quoted, perhaps}, {rule::paint_url_quoted_invalid, perhaps}},
    .apply = unquote_paint_urls};

}  // namespace octavo::repair
