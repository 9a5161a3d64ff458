#include "support/snapshot.hpp"

#include <string>
#include <string_view>
#include <vector>

#include <gtest/gtest.h>

#include "epubcheck/documents.hpp"
#include "support/files.hpp"
#include "support/raw_zip.hpp"

namespace octavo::epubcheck {
namespace {

/// Puts "NOW" for the time of the run, which stands between `before` and `after`.
std::string without_time(std::string text, std::string_view before, char after) {
  const std::size_t begin = text.find(before) + before.size();
  return text.replace(begin, text.find(after, begin) - begin, "NOW");
}

TEST(EpubcheckReports, MatchTheirSnapshots) {
  // Stored, so that no size depends on the version of a compressor.
  auto entries = test::raw_entries(
      test::minimal_book()
          .metadata("<dc:creator>Ann &amp; Bo</dc:creator>")
          .item("p", "p.png", "image/png", test::png())
          .body(R"(<img src="p.png" alt=""/><a href="https://example.org/">a</a>)"));
  for (test::RawEntry& entry : entries) entry.method = 0;
  const test::TempFolder folder;
  test::write_file(folder / "book.epub", test::raw_zip(entries));

  const Message error{"RSC-005", Severity::error, "bad <b>", "Mend it.", {"EPUB/c1.xhtml", 5, 9}};
  const std::vector<Message> messages{
      error, error, error, {"OPF-053", Severity::warning, "odd", "", {"EPUB/package.opf"}}};
  const Assessment assessment{.input = "book.epub",
                              .path = "./book.epub",
                              .messages = group_messages(messages, 2),
                              .survey = take_survey(folder / "book.epub", {}),
                              .milliseconds = 12};
  test::expect_snapshot("epubcheck.json",
                        without_time(json_document(assessment), R"("checkDate": ")", '"'));
  test::expect_snapshot("epubcheck.xml", without_time(xml_document(assessment), "<date>", '<'));
  test::expect_snapshot(
      "epubcheck.xmp",
      without_time(
          xmp_document(assessment),
          "<premis:hasEventDateTime rdf:datatype=\"http://www.w3.org/2001/XMLSchema#dateTime\">",
          '<'));
}

}  // namespace
}  // namespace octavo::epubcheck
