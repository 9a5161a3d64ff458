#include <algorithm>
#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/metadata.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"
#include "repair/package/required_metadata.hpp"

namespace octavo::repair {
namespace {

void supply_title(FaultyPackage& opf) {
  const std::string& title = opf.mending.options.title;
  const auto titles = opf.package.metadata.dc("title");
  if (opf.faults.empty() || is_blank(title) ||
      !std::ranges::all_of(titles, &std::string_view::empty, &opf::Meta::value))
    return;
  supply_metadata(opf, "title", title);
  opf.note(R"(set the title to "{}")", title);
}

Prospect if_title_lacks(const Fault& fault) { return possible_if(shows_lack_of(fault, "title")); }

}  // namespace

extern constexpr Repair set_title{
    .name = "set-title",
    .stage = Stage::metadata,
    .summary = "Gives a book without a title the one from --title. None is ever invented.",
    .bad = "<dc:title/>",
    .good = "<dc:title>What --title says</dc:title>",
    .answers = {{rule::element_incomplete, if_title_lacks},
                {rule::element_text_invalid, if_title_lacks},
                {rule::required_metadata_empty, if_title_lacks}},
    .apply = in_each_package<supply_title>};

}  // namespace octavo::repair
