#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "base/strings.hpp"
#include "check/catalogue/xml.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

void drop_entity_declarations(Mending& mending) {
  constexpr std::string_view opening = "<!ENTITY";
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    const std::string_view prolog =
        page.document().text().substr(0, page.document().root().span.begin);
    for (std::size_t at = 0; (at = prolog.find(opening, at)) < prolog.size();) {
      const std::size_t end = std::min(prolog.find('>', at), prolog.size() - 1) + 1;
      std::vector<std::string_view> parts = words(prolog.substr(at, end - at));
      std::erase(parts, "%");
      if (parts.size() > 2 && is_one_of(parts[2], {"SYSTEM", "PUBLIC"})) {
        page.splices().erase(Span::between(at, end));
        mending.note(page.path(), R"(removed the external entity "{}")", parts[1]);
      }
      at = end;
    }
  });
}

}  // namespace

extern constexpr Repair remove_external_entity{
    .name = "remove-external-entity",
    .stage = Stage::prolog,
    .summary = "Removes the declaration of an external entity, which no reading system loads.",
    .bad = R"(<!DOCTYPE html [<!ENTITY legal SYSTEM "legal.xml">]>)",
    .good = "<!DOCTYPE html []>",
    .answers = {{rule::external_entity_declared, perhaps}},
    .apply = drop_entity_declarations};

}  // namespace octavo::repair
