#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "octavo/report.hpp"
#include "octavo/version.hpp"
#include "support/matchers.hpp"
#include "support/snapshot.hpp"
#include "xml/tree.hpp"

namespace octavo::test {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr Rule made_up{"made-up", "RSC-005", Severity::error, "§1", "bad {}", "Mend it."};
constexpr Rule mild{"mild", "OPF-053", Severity::warning, "§2", "odd", "Look at it."};

CheckResult result_with(std::size_t repeats, const std::string& text = "word") {
  const Finding finding{
      &made_up,     Severity::error, "EPUB/c 1.xhtml", Position{7, 3, 7, 6}, {"日本", "<b>", text},
      "bad " + text};
  return {"book.epub", std::vector(repeats, finding)};
}

std::string report_of(const ReportOptions& options, const std::vector<CheckOutcome>& outcomes) {
  Report report(options);
  std::string text;
  for (const CheckOutcome& outcome : outcomes) text += report.add(outcome);
  return text + report.finish();
}

std::vector<CheckOutcome> mixed_batch() {
  return {result_with(2, "{x}"), CheckResult{"fine.epub", {{&mild, Severity::warning}}},
          Unchecked{"gone.epub", ErrorCode::io, "no such file"}};
}

TEST(TextReport, PutsTheCaretUnderTheCulprit) {
  EXPECT_EQ(report_of({}, {result_with(1)}),
            "book.epub/EPUB/c 1.xhtml:7:3: error: bad word [RSC-005 made-up]\n"
            "    7 | 日本<b>word\n"
            "      |     ^~~\n"
            "  help: Mend it.\n\n"
            "book.epub: invalid, with 1 error\n");
}

TEST(TextReport, FoldsRepeatsUnlessAsked) {
  EXPECT_THAT(report_of({}, {result_with(10)}), HasSubstr("and 7 more"));
  EXPECT_THAT(report_of({.unfold = true}, {result_with(10)}), Not(HasSubstr("more")));
}

TEST(TextReport, EndsABatchWithItsCommonestFaults) {
  EXPECT_THAT(
      report_of({}, mixed_batch()),
      testing::EndsWith("      1         2  RSC-005  made-up\n      1         1  OPF-053  mild\n\n"
                        "3 books: 1 valid, 1 invalid, 1 not checked\n"));
}

TEST(EveryReport, KeepsTheTextOfABookAsText) {
  for (const auto format : {ReportFormat::text, ReportFormat::json, ReportFormat::sarif,
                            ReportFormat::junit, ReportFormat::html}) {
    const std::string text = report_of({format}, {result_with(1, "\x1B[2J\xC2\x9B\xFF<script>")});
    for (const char* raw : {"\x1B", "\xC2\x9B", "\xFF"}) EXPECT_THAT(text, Not(HasSubstr(raw)));
    if (format >= ReportFormat::junit) {
      EXPECT_THAT(text, Not(HasSubstr("<script>")));
    }
  }
}

TEST(SarifReport, LinksResultsToRulesAndNotesUncheckedInputs) {
  const auto run =
      nlohmann::json::parse(report_of({ReportFormat::sarif}, mixed_batch()))["runs"][0];
  ASSERT_EQ(run["results"].size(), 3U);
  const auto& place = run["results"][0]["locations"][0]["physicalLocation"];
  EXPECT_EQ(place["artifactLocation"]["uri"], "book.epub/EPUB/c%201.xhtml");
  EXPECT_EQ(place["region"]["startLine"], 7);
  EXPECT_EQ(run["results"][0]["message"]["text"], "bad {{x}}");
  EXPECT_EQ(
      run["tool"]["driver"]["rules"][run["results"][2]["ruleIndex"].get<std::size_t>()]["name"],
      "mild");
  EXPECT_EQ(run["invocations"][0]["executionSuccessful"], false);
}

TEST(SarifReport, NamesItsSchemaAndDescribesEachIdOnce) {
  static constexpr Rule sibling{"sibling", "RSC-005", Severity::error, "§3", "worse", "Undo it."};
  CheckResult result = result_with(1);
  result.findings.push_back({&sibling, Severity::error});
  const auto log = nlohmann::json::parse(report_of({ReportFormat::sarif}, {result}));
  EXPECT_THAT(log["$schema"].get<std::string>(), HasSubstr("sarif-schema-2.1.0.json"));
  const auto& run = log["runs"][0];
  ASSERT_EQ(run["tool"]["driver"]["rules"].size(), 1U);
  EXPECT_EQ(run["tool"]["driver"]["rules"][0]["fullDescription"]["text"],
            "made-up: bad … (§1). sibling: worse (§3).");
  EXPECT_EQ(run["results"][1]["ruleId"], "RSC-005");
  EXPECT_EQ(run["results"][1]["ruleIndex"], 0);
  EXPECT_EQ(run["results"][1]["properties"]["rule"], "sibling");
}

TEST(EveryReport, MatchesItsSnapshot) {
  std::vector<CheckOutcome> outcomes = mixed_batch();
  outcomes.emplace_back(result_with(5, "<&\">"));
  outcomes.emplace_back(CheckResult{"clean.epub"});
  for (const auto& [format, name] : {std::pair{ReportFormat::text, "findings.txt"},
                                     {ReportFormat::json, "findings.jsonl"},
                                     {ReportFormat::sarif, "findings.sarif"},
                                     {ReportFormat::junit, "findings.junit.xml"},
                                     {ReportFormat::html, "findings.html"}}) {
    expect_snapshot(name, replace_all(report_of({format}, outcomes), version(), "VERSION"));
  }
}

TEST(JunitReport, FailsWhatReachesTheLevel) {
  const auto failures = [](Severity level) {
    const auto document = xml::Document::parse(
        report_of({.format = ReportFormat::junit, .fail_on = level}, mixed_batch()), {});
    EXPECT_FALSE(document.error());
    EXPECT_EQ(document.root().descendants_named(xml::Ns::none, "error").size(), 1U);
    return document.root().descendants_named(xml::Ns::none, "failure").size();
  };
  EXPECT_EQ(failures(Severity::error), 1U);
  EXPECT_EQ(failures(Severity::warning), 2U);
}

TEST(HtmlReport, SaysWhatToDoAndWhere) {
  EXPECT_THAT(report_of({ReportFormat::html}, {result_with(5)}),
              testing::AllOf(HasSubstr("not valid yet"), HasSubstr("Mend it."), HasSubstr("line 7"),
                             HasSubstr("Show 2 more places")));
}

}  // namespace
}  // namespace octavo::test
