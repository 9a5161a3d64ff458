#include <string>

#include "base/encoding.hpp"
#include "support/faulty_books.hpp"
#include "support/matchers.hpp"

namespace octavo::test {
namespace {

TestBook chapter_after(const std::string& prolog, TestBook book = minimal_book()) {
  const std::string chapter = book.at("c1.xhtml");
  return book.put("EPUB/c1.xhtml", prolog + chapter.substr(chapter.find("<html")));
}

TestBook stored_as_utf16(TestBook book, const std::string& path) {
  return book.put(path, convert_encoding(book.at(path), "UTF-8", "UTF-16").value());
}

TEST(XmlFile, IsInUtf8) {
  EXPECT_THAT(check(chapter_after("\xEF\xBB\xBF<?xml version='1.0' encoding='utf-8'?>\r\n")),
              ReportsNothing());
  expect_faults(
      "c1.xhtml",
      {
          {"xhtml-in-utf16", stored_as_utf16(minimal_book(), "EPUB/c1.xhtml")},
          {"xml-encoding-not-unicode", chapter_after("<?xml version='1.0' encoding='ISO-8859-1'?>"),
           "8859"},
          {"xml-not-well-formed", chapter_after("<?xml version='1.0' encoding='runes'?>"), "runes"},
      });
  const TestBook declared = minimal_book().replace("package.opf", "UTF-8", "UTF-16");
  EXPECT_THAT(check(stored_as_utf16(declared, "EPUB/package.opf")),
              Reports("xml-in-utf16").alone());
  EXPECT_THAT(check(stored_as_utf16(minimal_book(), "EPUB/package.opf")),
              Reports("xml-not-well-formed").naming("UTF-16"));
}

TEST(XmlFile, WithStrayBytesIsStillCheckedToItsEnd) {
  EXPECT_THAT(check(minimal_book().body("<p>caf\xE9 \xE0</p>")),
              Reports("bytes-not-utf8").at("c1.xhtml", 5).alone());
  EXPECT_THAT(check(minimal_book().body("<p>caf\xE9</p>\n<blink/>")),
              Reports("RSC-005").at("c1.xhtml", 6));
  EXPECT_FALSE(
      check(minimal_book().replace("package.opf", "Minimal", "\xE9"), {.strict = true}).valid());
}

TEST(XmlFile, HasThePrologOfItsKind) {
  EXPECT_THAT(check(chapter_after("<!DOCTYPE html SYSTEM 'about:legacy-compat'>")),
              ReportsNothing());
  expect_faults(
      "c1.xhtml",
      {
          {"xml-version-not-1-0", chapter_after("<?xml version='1.1'?>")},
          {"xml-not-well-formed", chapter_after("<?xml version='1.5'?>"), "1.5"},
          {"external-entity-declared",
           chapter_after("<!DOCTYPE html [<!ENTITY a SYSTEM 'a.xml'>]>")},
          {"doctype-not-html5", minimal_book().put("EPUB/c1.xhtml", xhtml11(""))},
          {"doctype-not-epub2", chapter_after("<!DOCTYPE html>", minimal_epub2()), "XHTML 1.1"},
          {"dtd-unavailable", chapter_after("<!DOCTYPE html SYSTEM 'a.dtd'>", minimal_epub2()),
           "a.dtd"},
      });
  const std::string doctype = "<!DOCTYPE package SYSTEM 'urn:a'><package";
  expect_faults("package.opf", {
                                   {"doctype-with-external-identifier",
                                    minimal_book().replace("package.opf", "<package", doctype)},
                                   {"doctype-in-package",
                                    minimal_epub2().replace("package.opf", "<package", doctype)},
                               });
}

TEST(XmlFile, KnowsHtmlEntitiesOnlyThroughTheDoctypeOfEpub2) {
  EXPECT_THAT(check(minimal_epub2().body("<p>&nbsp;</p>")), ReportsNothing());
  expect_faults("c1.xhtml",
                {
                    {"xml-not-well-formed", minimal_epub2().body("<p>&nbps;</p>"), "&nbps;"},
                    {"xml-not-well-formed", minimal_book().body("<p>&nbsp;</p>"), "&#160;"},
                    {"xml-not-well-formed",
                     minimal_book().put("EPUB/c1.xhtml", xhtml11("<p>&nbsp;</p>")), "&#160;"},
                });
}

}  // namespace
}  // namespace octavo::test
