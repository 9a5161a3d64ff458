#include "check/content/cases.hpp"

namespace octavo::test {
namespace {

TestBook linking_to(std::string_view url) {
  return minimal_book().body("<a id='here' href='" + std::string(url) + "'>link</a>");
}

TEST(WrittenUrl, HasToBeValid) {
  expect_cases(linking_to, {{" c1.xhtml "},
                            {"c%31.xhtml#%68ere"},
                            {"https://user:secret@example.org/é?a=b#c"},
                            {"https://1.2.3.4.5/"},
                            {"mailto:a@example.org"},
                            {"..\\EPUB\\c1.xhtml", "invalid-url"},
                            {"https://example.org/a b", "invalid-url"},
                            {"https://example.org/?a|b", "invalid-url"},
                            {"https://example..org/", "invalid-url"},
                            {"https://example.org:99999/", "invalid-url"},
                            {"https:/example.org", "invalid-url"},
                            {"tel:+1 2", "invalid-url"}});
}

TEST(WrittenUrl, StaysInTheBook) {
  expect_cases(linking_to, {{"../EPUB/c1.xhtml"},
                            {"/EPUB/c1.xhtml", "url-leaves-container"},
                            {"../../EPUB/c1.xhtml", "url-leaves-container"},
                            {"c1.xhtml?a", "query-in-relative-url"},
                            {"file:///a", "file-url"},
                            {"htp://example.org", "unregistered-url-scheme"}});
}

TEST(WrittenUrl, OnlyWarnsWhereEpubcheckLooksAway) {
  const TestBook book = linking_to("https://example.org");
  expect_cases(in_body_of(book),
               {{"<a href='/EPUB/c1.xhtml'>a</a>", "overlooked-url-leaves-container"},
                {"<a href='c1.xhtml?a'>a</a>", "overlooked-query-in-relative-url"}});
  const TestBook leaking = TestBook(book).body("<a href='/EPUB/c1.xhtml'>a</a>");
  EXPECT_TRUE(check(leaking).valid());
  EXPECT_FALSE(check(leaking, {.strict = true}).valid());
}

TEST(WrittenUrl, IsStillFollowedWhenInvalid) {
  const CheckResult result = check(linking_to("no such.xhtml"));
  EXPECT_THAT(result, Reports("invalid-url").naming("%20"));
  EXPECT_THAT(result, Reports("referenced-file-missing").naming("EPUB/no such.xhtml"));
}

TEST(WrittenUrl, OfAHyperlinkIsNeitherEmptyNorData) {
  EXPECT_THAT(check(linking_to(""), {.usage = true}), Reports("empty-hyperlink").alone());
  EXPECT_THAT(check(linking_to("data:text/html,a")), Reports("hyperlink-to-data-url"));
}

TEST(WrittenUrl, IsResolvedAgainstTheBase) {
  const TestBook book =
      minimal_book().item("i", "img/a.png", "image/png", png()).body("<img src='a.png' alt=''/>");
  expect_cases([&](std::string_view base) { return TestBook(book).head(base); },
               {{"<base href='img/'/>"}, {"<base href='other/'/>", "referenced-file-missing"}});
  EXPECT_THAT(check(TestBook(book).replace("c1.xhtml", "<body", "<body xml:base='img/'")),
              ReportsNothing());
  EXPECT_THAT(check(TestBook(book).head("<base href='https://example.org/b/'/>")),
              Reports("remote-resource").naming("https://example.org/b/a.png"));
}

TEST(WrittenUrl, CannotGrowPastTheLimitThroughItsBase) {
  std::string links;
  for (int count = 0; count < 100; ++count) links += "<a href='a'/>";
  const std::string document = xhtml(links, "<base href='" + std::string(1000, 'b') + "/'/>");
  EXPECT_TRUE(fails_with(ErrorCode::limit_exceeded, "document-size", [&] {
    check_bytes(document, {.mode = CheckMode::xhtml, .limits = {.document_size = 10'000}});
  }));
}

TEST(WrittenUrl, CannotLeakFromADocumentOnItsOwn) {
  EXPECT_THAT(check_bytes(xhtml("<a href='../../a'>a</a>"), {.mode = CheckMode::xhtml}),
              ReportsNothing());
}

}  // namespace
}  // namespace octavo::test
