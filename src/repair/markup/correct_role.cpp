#include <string>

#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "check/markup/aria.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// A browser takes the first word that is a role. One of epub:type was meant as that of DPUB-ARIA.
std::string role_meant_by(std::string_view written) {
  const std::string lower = to_lower(written);
  for (const std::string_view prefix : {"", "doc-"}) {
    for (const std::string_view word : words(lower)) {
      std::string role = std::string(prefix).append(word);
      if (checker::markup::is_aria_role(role)) return role;
    }
  }
  return {};
}

void respell_roles(Mending& mending) {
  revise_elements(mending, Looks::kept, [](Revision& revision, Node& node, const Fault& fault) {
    const std::string& written = fault[key::role];
    const std::string meant = fault.is(rule::aria_role_unknown) ? role_meant_by(written) : "";
    // Only these may have any role.
    if (!meant.empty() && (node.is_html({"div", "p", "span"}) || meant == to_lower(trim(written)) ||
                           (node.is_html({"section"}) && meant.starts_with("doc-")))) {
      node.set("role", meant);
      return revision.note(R"(wrote the role "{}" as "{}")", written, meant);
    }
    node.remove("role");
    revision.note(R"(removed the role "{}", which means nothing to a screen reader)", written);
  });
}

}  // namespace

extern constexpr Repair correct_role{
    .name = "correct-role",
    .stage = Stage::attributes,
    .summary = "Writes the ARIA role that was meant, or removes one that is unknown or deprecated.",
    .bad = R"(<section role="chapter">)",
    .good = R"(<section role="doc-chapter">)",
    .answers = {{rule::aria_role_unknown, perhaps}, {rule::aria_role_deprecated, perhaps}},
    .apply = respell_roles};

}  // namespace octavo::repair
