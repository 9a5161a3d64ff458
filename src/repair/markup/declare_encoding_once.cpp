#include "base/strings.hpp"
#include "check/catalogue/grammar.hpp"
#include "check/catalogue/markup.hpp"
#include "repair/markup/questions.hpp"
#include "repair/markup/revision.hpp"

namespace octavo::repair {
namespace {

using namespace markup;

constexpr std::string_view html_in_utf8 = "text/html; charset=utf-8";

// XML takes its encoding from its first line, so these speak only to a parser of HTML.
void declare_encodings_once(Mending& mending) {
  revise_elements(mending, Looks::as_meant, [](Revision& revision, Node& meta, const Fault& fault) {
    if (fault.is(rule::encoding_declared_twice)) {
      meta.erase();
      return revision.note("removed a second declaration of the encoding");
    }
    if (fault.is(rule::attribute_value_invalid)) {
      meta.set("charset", "utf-8");
    } else {
      if (meta.remove("charset") && !meta.has("content")) meta.set("http-equiv", "Content-Type");
      if (equals_ignoring_case(meta.value("http-equiv"), "content-type"))
        meta.set("content", html_in_utf8);
    }
    revision.note("declared the encoding in the form that this version of EPUB asks for");
  });
}

Prospect if_charset_of_meta(const Fault& fault) {
  return certain_if(html_element_of(fault) == "meta" && fault[key::attribute] == "charset");
}

}  // namespace

extern constexpr Repair declare_encoding_once{
    .name = "declare-encoding-once",
    .stage = Stage::attributes,
    .summary =
        "Leaves a page one <meta> for its encoding, in the form that the book's version of EPUB "
        "asks for.",
    .bad = R"(<meta http-equiv="Content-Type" content="application/xhtml+xml"/>)",
    .good = R"(<meta http-equiv="Content-Type" content="text/html; charset=utf-8"/>)",
    .answers = {{rule::encoding_declared_twice},
                {rule::content_type_pragma_invalid},
                {rule::attribute_not_allowed, if_charset_of_meta},
                {rule::attribute_value_invalid, if_charset_of_meta}},
    .apply = declare_encodings_once};

}  // namespace octavo::repair
