#include <string>
#include <string_view>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/prefixes.hpp"
#include "repair/mending.hpp"
#include "repair/package/prefix_list.hpp"
#include "syntax/path.hpp"

namespace octavo::repair {
namespace {

void declare_private_prefixes(Mending& mending) {
  declare_prefixes(mending, true, [](const Page& /*page*/, std::string_view prefix) {
    return fmt::format("urn:x-vocabulary:{}:", percent_encode_path(prefix));
  });
}

Prospect if_declarable(const Fault& fault) {
  const std::string& prefix = fault[key::prefix];
  return certain_if(xml::is_ncname(prefix) && !is_one_of(prefix, {"_", "a11y"}));
}

}  // namespace

extern constexpr Repair declare_unknown_prefix{
    .name = "declare-unknown-prefix",
    .safety = Safety::thorough,
    .stage = Stage::metadata,
    .summary =
        "Declares an unknown prefix as a private vocabulary, so that its terms can stay as they "
        "are.",
    .bad = R"(<html> … <p epub:type="acme:tip">)",
    .good = R"(<html epub:prefix="acme: urn:x-vocabulary:acme:"> … <p epub:type="acme:tip">)",
    .answers = {{rule::prefix_undeclared, if_declarable}},
    .apply = declare_private_prefixes};

}  // namespace octavo::repair
