#include <algorithm>
#include <string>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "check/catalogue/xml.hpp"
#include "edit/upgrade/prolog.hpp"
#include "repair/mending.hpp"

namespace octavo::repair {
namespace {

std::string with_demanded_doctype(std::string text, const Fault& fault, const Limits& limits) {
  if (!contains(fault[key::value], "XHTML")) text = without_html_entities(text);
  const auto document = xml::Document::parse(text, limits);
  const auto& doctype = document.doctype();
  if (!doctype) return text;
  return text.replace(
      doctype->span.begin, doctype->span.size(),
      fmt::format(R"(<!DOCTYPE {} PUBLIC "{}" "{}"{})", doctype->name, fault[key::value],
                  fault[key::other_value], doctype->has_internal_subset ? " [" : ">"));
}

std::string without_external_identifier(const std::string& text, const Limits& limits) {
  std::string edited = with_epub3_doctype(text, limits);
  // What is left is a DTD that only another kind of file may name.
  const auto document = xml::Document::parse(edited, limits);
  const auto& doctype = document.doctype();
  if (!doctype || !doctype->system_id) return edited;
  return edited.replace(
      doctype->span.begin, doctype->span.size(),
      doctype->has_internal_subset ? fmt::format("<!DOCTYPE {} [", doctype->name) : "");
}

void mend_doctypes(Mending& mending) {
  Draft& draft = mending.draft;
  for (const std::string& path : mending.faulty_paths()) {
    const auto faults = mending.faults_in(path);
    const auto demand = std::ranges::find(faults, &rule::doctype_not_epub2, &Fault::rule);
    const std::string old = draft.read_text(path);
    const std::string text = demand != faults.end()
                                 ? with_demanded_doctype(old, *demand, draft.limits())
                                 : without_external_identifier(old, draft.limits());
    if (text == old) continue;
    draft.put_text(path, text);
    // Under the wrong doctype, checking may have stopped at the first &nbsp;.
    mending.revealed.insert(path);
    mending.note(path, "changed the doctype to what this version of EPUB asks for");
  }
}

}  // namespace

extern constexpr Repair set_doctype{
    .name = "set-doctype",
    .stage = Stage::prolog,
    .summary =
        "Gives a file the doctype that its version of EPUB asks for. Named characters that came "
        "with the old one become numbers.",
    .bad = R"(<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "xhtml11.dtd">)",
    .good = "<!DOCTYPE html>",
    .answers = {{rule::doctype_not_html5},
                {rule::doctype_not_epub2},
                {rule::doctype_in_package, perhaps},
                {rule::doctype_with_external_identifier, perhaps},
                {rule::dtd_unavailable, perhaps}},
    .apply = mend_doctypes};

}  // namespace octavo::repair
