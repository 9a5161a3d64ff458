#include "octavo/epubcheck.hpp"

#include <nlohmann/json.hpp>

#include "support/files.hpp"
#include "support/matchers.hpp"
#include "support/raw_zip.hpp"
#include "xml/tree.hpp"

namespace octavo::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

class AsEpubcheck : public testing::Test {
 protected:
  EpubcheckRun run(const TestBook& book, std::vector<std::string> flags = {}) {
    flags.insert(flags.begin(), book.save_zip(folder_ / "book.epub"));
    return run_as_epubcheck(flags);
  }

  static TestBook with_warning() { return minimal_book().metadata("<dc:date>soon</dc:date>"); }
  static TestBook with_errors() {
    return minimal_book().body(R"(<a href="#no">a</a><a href="#no">b</a>)");
  }

  TempFolder folder_;
};

TEST_F(AsEpubcheck, PrintsItsLinesForAValidBook) {
  const EpubcheckRun done = run(minimal_epub2());
  EXPECT_EQ(done.out,
            "Validating using EPUB version 2.0.1 rules.\nNo errors or warnings detected.\n"
            "Messages: 0 fatals / 0 errors / 0 warnings / 0 infos\n\nEPUBCheck completed\n");
  EXPECT_EQ(done.err, "");
  EXPECT_EQ(done.status, 0);
}

TEST_F(AsEpubcheck, PointsPastTheEndOfTheTagOnStandardError) {
  const EpubcheckRun done = run(with_errors(), {"-q"});
  EXPECT_THAT(done.err, ContainsRegex(R"(^ERROR\(RSC-012\): .*book.epub/EPUB/c1.xhtml\(5,48\): )"));
  EXPECT_THAT(done.err, testing::EndsWith("\n\nCheck finished with errors\n"));
  EXPECT_EQ(done.out, "");
  EXPECT_EQ(done.status, 1);
}

TEST_F(AsEpubcheck, LetsTheLevelDecideTheStatus) {
  EXPECT_EQ(run(with_warning()).status, 0);
  EXPECT_EQ(run(with_warning(), {"-failonwarnings"}).status, 1);
  EXPECT_EQ(run(with_warning(), {"--failonwarnings", "-e"}).status, 0);
  EXPECT_THAT(run(with_errors(), {"--fatal"}).out, HasSubstr("Messages: 0 fatals\n"));
}

TEST_F(AsEpubcheck, StartsItsHelpWithTheVersion) {
  EXPECT_THAT(run_as_epubcheck(std::vector<std::string>{"-h"}).out,
              testing::StartsWith("EPUBCheck v5.3.0\n"));
}

TEST_F(AsEpubcheck, PutsARefusalIntoEveryReport) {
  std::string deep;
  for (int depth = 0; depth < 2000; ++depth) deep += "<b>";
  const TestBook book = minimal_book().body(deep);
  const EpubcheckRun done = run(book, {"--json", "-"});
  const auto report = nlohmann::json::parse(done.out);
  EXPECT_EQ(done.status, 1);
  EXPECT_EQ(report["checker"]["nFatal"], 1);
  EXPECT_EQ(report["messages"][0]["severity"], "FATAL");
  EXPECT_THAT(report["messages"][0]["message"].get<std::string>(), HasSubstr("nesting=1000"));
  for (const char* flag : {"--out", "--xmp"}) {
    EXPECT_THAT(run(book, {flag, "-"}).out,
                testing::AllOf(HasSubstr("Not well-formed"), HasSubstr("FATAL"),
                               HasSubstr("nesting=1000")));
  }
}

TEST_F(AsEpubcheck, GivesNoVerdictIfTheReportIsLost) {
  EXPECT_EQ(run(minimal_book(), {"--json", folder_ / "no/such.json"}).status, 2);
}

TEST_F(AsEpubcheck, LeavesOutOurOwnFindings) {
  auto entries = raw_entries(minimal_book());
  entries.back().claimed_crc = 1;
  ASSERT_FALSE(check_bytes(raw_zip(entries)).findings.empty());
  write_file(folder_ / "crc.epub", raw_zip(entries));
  EXPECT_EQ(run_as_epubcheck(std::vector<std::string>{folder_ / "crc.epub"}).err, "");
}

TEST_F(AsEpubcheck, TakesSeveritiesAndTextsFromAList) {
  write_file(folder_ / "list",
             "\xEF\xBB\xBFID\tSeverity\r\nOPF-053\tERROR\tNo such "
             "day\r\nRSC-012\tSUPPRESSED\r\nXYZ\tERROR\r\n");
  const EpubcheckRun done =
      run(with_errors().metadata("<dc:date>soon</dc:date>"), {"-c", folder_ / "list"});
  EXPECT_THAT(done.err, ContainsRegex(R"(ERROR\(OPF-053\).*No such day)"));
  EXPECT_THAT(done.err, HasSubstr("CHK-002"));
  EXPECT_THAT(done.out, HasSubstr("/ 2 errors /"));
}

TEST_F(AsEpubcheck, ReadsItsOwnListBackUnchanged) {
  ASSERT_EQ(run_as_epubcheck(std::vector<std::string>{"-listChecks", folder_ / "list"}).status, 0);
  EXPECT_EQ(run(with_errors(), {"-c", folder_ / "list"}).err, run(with_errors()).err);
}

TEST_F(AsEpubcheck, ReportsFactsInJson) {
  const TestBook book = with_errors().item(
      "css", "a.css", "text/css", "@font-face{font-family:'A B';font-weight:bold;src:url(a.otf)}");
  const auto report =
      nlohmann::json::parse(run(book, {"--json", "-", "--maxOfEachMessage", "1"}).out);
  EXPECT_EQ(report["publication"]["title"], "Minimal");
  EXPECT_EQ(report["publication"]["embeddedFonts"][0], "A B,bold");
  EXPECT_EQ(report["items"][0]["spineIndex"], 0);
  EXPECT_EQ(report["items"][0]["referencedItems"][0], "EPUB/c1.xhtml#no");
  ASSERT_FALSE(report["messages"].empty());
  EXPECT_EQ(report["messages"].back()["ID"], "RSC-012");
  EXPECT_EQ(report["messages"].back()["additionalLocations"], 1);
}

TEST_F(AsEpubcheck, WritesWellFormedXmlAndXmpBesideTheBook) {
  for (const auto& [flag, name] :
       {std::pair{"-out", "book.epubcheck.xml"}, {"-xmp", "book.epubcheck.xmp"}}) {
    run(with_errors().replace("package.opf", "Minimal", "A &lt;b> &amp; c"), {flag});
    const auto document = xml::Document::parse(read_file(folder_ / name), {});
    ASSERT_FALSE(document.error());
    EXPECT_THAT(document.root().all_text(),
                testing::AllOf(HasSubstr("A <b> & c"), HasSubstr("RSC-012, ERROR"),
                               HasSubstr("Not well-formed")));
  }
}

TEST_F(AsEpubcheck, SavesAFolderOnlyWithoutErrors) {
  const auto save = [&](const TestBook& book, const char* name) {
    return run_as_epubcheck(
               std::vector<std::string>{book.save_folder(folder_ / name), "-mode", "exp", "-save"})
        .status;
  };
  EXPECT_EQ(save(minimal_book(), "good"), 0);
  EXPECT_THAT(octavo::check(folder_ / "good.epub"), ReportsNothing());
  EXPECT_EQ(save(with_errors(), "bad"), 1);
  EXPECT_FALSE(std::filesystem::exists(folder_ / "bad.epub"));
}

TEST_F(AsEpubcheck, RefusesWrongCallsWithStatusOne) {
  const std::vector<std::vector<std::string>> calls{{},
                                                    {"a.opf"},
                                                    {"a.epub", "--bogus"},
                                                    {"a.epub", "-v"},
                                                    {"a.epub", "-j", "-o"},
                                                    {"missing.epub"}};
  for (const auto& call : calls) {
    const EpubcheckRun done = run_as_epubcheck(call);
    EXPECT_EQ(done.status, 1);
    EXPECT_NE(done.err, "");
  }
}

}  // namespace
}  // namespace octavo::test
