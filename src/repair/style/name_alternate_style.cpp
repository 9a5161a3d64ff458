#include "check/catalogue/style.hpp"
#include "repair/markup/revision.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

void name_alternate_styles(Mending& mending) {
  revise_elements(
      mending, Looks::as_meant, [](Revision& revision, Node& link, const Fault& /*fault*/) {
        const std::string_view file = file_name_of(link.value("href"));
        const std::string_view stem = file.substr(0, file.rfind('.'));
        link.set("title", stem.empty() ? "alternate" : stem);
        revision.note_for_review(R"(named an alternate style sheet "{}")", link.value("title"));
      });
}

}  // namespace

extern constexpr Repair name_alternate_style{
    .name = "name-alternate-style",
    .stage = Stage::style,
    .summary = "Gives an alternate style sheet the name of its file as its title.",
    .bad = R"(<link rel="alternate stylesheet" href="night.css"/>)",
    .good = R"(<link rel="alternate stylesheet" href="night.css" title="night"/>)",
    .answers = {{rule::alternate_style_untitled}},
    .apply = name_alternate_styles};

}  // namespace octavo::repair
