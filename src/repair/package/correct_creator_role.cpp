#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "check/catalogue/metadata.hpp"
#include "check/package/rules.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

constexpr auto relators_by_name =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"artist", "art"},
                                                                  {"author", "aut"},
                                                                  {"compiler", "com"},
                                                                  {"contributor", "ctb"},
                                                                  {"creator", "cre"},
                                                                  {"editor", "edt"},
                                                                  {"illustrator", "ill"},
                                                                  {"narrator", "nrt"},
                                                                  {"photographer", "pht"},
                                                                  {"publisher", "pbl"},
                                                                  {"translator", "trl"},
                                                                  {"writer", "aut"}});

/// OPF 2.0.1 §2.2.6: any other role may be stated after "oth.".
std::string relator_for(std::string_view role) {
  std::string lower = to_lower(trim(role));
  if (checker::is_marc_relator(lower)) return lower;
  const auto named = std::ranges::find_if(relators_by_name,
                                          [&](const auto& entry) { return entry.first == lower; });
  return named != relators_by_name.end() ? std::string(named->second) : "oth." + lower;
}

void respell_roles(Mending& mending) {
  edit_faulty_elements(mending, [&](Page& page, const xml::Element& creator, const Fault& fault) {
    const std::string code = relator_for(fault[key::role]);
    for (const xml::Attribute& attribute : creator.attributes) {
      if (attribute.name.is(xml::Ns::opf, "role"))
        page.splices().set_attribute(creator, attribute.name.qualified, code);
    }
    mending.note(page.path(), R"(changed the role "{}" to "{}")", fault[key::role], code);
  });
}

}  // namespace

extern constexpr Repair correct_creator_role{
    .name = "correct-creator-role",
    .stage = Stage::metadata,
    .summary =
        R"(Gives a creator's role its MARC code, or marks it as one of the book's own with "oth.".)",
    .bad = R"(<dc:creator opf:role="Author">)",
    .good = R"(<dc:creator opf:role="aut">)",
    .answers = {{rule::creator_role_unknown}},
    .apply = respell_roles};

}  // namespace octavo::repair
