#include "audit/model/languages.hpp"
#include "base/strings.hpp"
#include "check/catalogue/audit_book.hpp"
#include "check/catalogue/audit_pages.hpp"
#include "repair/mending.hpp"
#include "syntax/language_tag.hpp"

namespace octavo::repair {
namespace {

/// The audit offers no language that the script of the text belies.
Prospect if_language_is_known(const Fault& fault) {
  const std::string& tag = fault[key::value];
  return possible_if(is_language_tag(tag) && auditor::names_a_language(tag) &&
                     !is_one_of(auditor::primary_language(tag), {"mis", "mul", "und"}));
}

void set_languages(Mending& mending) {
  const PackageEditor editor(mending.draft, package_paths(mending.draft).front());
  const bool is_a_choice = editor.package().metadata.dc("language").size() > 1;
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    const xml::Element& root = page.document().root();
    const std::string& language = mending.faults_in(page.path()).front()[key::value];
    // XHTML 1.1 and the package document have only xml:lang.
    if (root.name.local == "html" && (editor.is_epub3() || root.has("lang"))) {
      page.splices().set_attribute(root, "lang", language);
    }
    page.splices().set_attribute(root, "xml:lang", language);
    if (is_a_choice) {
      mending.note_for_review(page.path(), "set the language to {}, the first of the book's",
                              language);
    } else {
      mending.note(page.path(), "set the language to {}", language);
    }
  });
}

}  // namespace

extern constexpr Repair declare_language{
    .name = "declare-language",
    .safety = Safety::accessibility,
    .stage = Stage::attributes,
    .summary = "Gives documents the language of the book, unless their script shows another.",
    .bad = "<html>",
    .good = R"(<html lang="en" xml:lang="en">)",
    .answers = {{rule::page_without_language, if_language_is_known},
                {rule::package_without_language, if_language_is_known}},
    .apply = set_languages};

}  // namespace octavo::repair
