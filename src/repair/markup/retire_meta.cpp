#include <string>

#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

/// What it says stays, as a name that means nothing to a browser.
void retire_metas(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& meta, const Fault& fault) {
    const std::string& attribute = fault[key::attribute];
    const std::string name = join(words(meta.value(attribute)), "-");
    if (meta.has("charset") && !meta.has("content")) return;
    if (name.empty() || (attribute == "name" && !xml::is_nmtoken(name))) {
      meta.comment_out();
      return revision.note("made a comment of a <meta> without a valid name");
    }
    if (attribute != "name") meta.remove(attribute);
    if (attribute == "name" || !meta.has("name")) meta.set("name", name);
    revision.note(R"(made the {} "{}" of a <meta> a plain name)", attribute, name);
  });
}

Prospect if_meta_is_misnamed(const Fault& fault) {
  const std::string& attribute = fault[key::attribute];
  return possible_if(html_element_of(fault) == "meta" &&
                     (attribute == "http-equiv" ||
                      (attribute == "name" && !fault.is(rule::attribute_not_allowed))));
}

}  // namespace

extern constexpr Repair retire_meta{
    .name = "retire-meta",
    .stage = Stage::attributes,
    .summary =
        "Makes a plain name of an http-equiv that HTML no longer has, and a comment of a <meta> "
        "that has no name.",
    .bad = R"(<meta http-equiv="Content-Style-Type" content="text/css"/>)",
    .good = R"(<meta name="Content-Style-Type" content="text/css"/>)",
    .answers = {{rule::attribute_value_invalid, if_meta_is_misnamed},
                {rule::attribute_not_allowed, if_meta_is_misnamed},
                {rule::attribute_missing, if_meta_is_misnamed}},
    .apply = retire_metas};

}  // namespace octavo::repair
