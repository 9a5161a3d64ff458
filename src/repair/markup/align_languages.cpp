#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/markup.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

// HTML §3.2.6.2: xml:lang is the one that counts.
void give_one_language(Mending& mending) {
  revise_elements(mending, Looks::kept, [](Revision& revision, Node& node, const Fault& /*fault*/) {
    const bool both_say_something = !node.value("lang").empty() && !node.value("xml:lang").empty();
    const std::string_view language =
        node.value(node.value("xml:lang").empty() ? "lang" : "xml:lang");
    node.set("lang", language);
    node.set("xml:lang", language);
    revision.add_note(
        fmt::format(R"(made lang and xml:lang of <{}> both "{}")", node.name().qualified, language),
        both_say_something);
  });
}

}  // namespace

extern constexpr Repair align_languages{
    .name = "align-languages",
    .stage = Stage::attributes,
    .summary = "Gives lang and xml:lang the same value: that of xml:lang, unless it is empty.",
    .bad = R"(<html lang="" xml:lang="fr">)",
    .good = R"(<html lang="fr" xml:lang="fr">)",
    .answers = {{rule::language_attributes_differ}},
    .apply = give_one_language};

}  // namespace octavo::repair
