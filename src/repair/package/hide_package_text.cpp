#include <cstddef>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/mending.hpp"
#include "repair/package/faulty_package.hpp"

namespace octavo::repair {
namespace {

void comment_out_text(Mending& mending) {
  for (const std::string& path : mending.faulty_paths()) {
    const std::string text = mending.draft.read_text(path);
    xml::Splices splices(text);
    for (const Fault& fault : mending.faults_in(path)) {
      const std::string_view stray = trim(fault.span.in(text));
      if (stray.empty() || contains(stray, "<") || contains(stray, "]]>") || contains(stray, "--"))
        continue;
      const auto begin = static_cast<std::size_t>(stray.data() - text.data());
      splices.replace(Span::between(begin, begin + stray.size()),
                      fmt::format("<!-- {} -->", stray));
      mending.note(path, R"(made a comment of the stray text "{}")", fault[key::quotation].text);
    }
    mending.draft.apply(path, splices);
  }
}

Prospect if_between_entries(const Fault& fault) {
  return possible_if(
      (is_in_package(fault) || is_in_ncx(fault)) &&
      is_one_of(fault[key::parent].name(), {"package", "metadata", "manifest", "spine", "guide",
                                            "ncx", "head", "navMap", "navPoint", "pageList"}));
}

}  // namespace

extern constexpr Repair hide_package_text{
    .name = "hide-package-text",
    .stage = Stage::metadata,
    .summary =
        "Makes a comment of stray text between the entries of the package or the NCX, which "
        "nothing reads.",
    .bad = R"(<itemref idref="c1"/>, <itemref idref="c2"/>)",
    .good = R"(<itemref idref="c1"/><!-- , --> <itemref idref="c2"/>)",
    .answers = {{rule::text_misplaced, if_between_entries}},
    .apply = comment_out_text};

}  // namespace octavo::repair
