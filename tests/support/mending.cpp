#include "support/mending.hpp"

#include <algorithm>
#include <set>

#include "base/strings.hpp"
#include "container/open_source.hpp"
#include "octavo/text.hpp"
#include "support/matchers.hpp"

namespace octavo::test {
namespace {

FixResult fix_in_memory(std::string zip, const FixOptions& options) {
  return octavo::fix(Source::from_memory(std::move(zip)), {.in_memory = true}, options);
}

TestBook files_in(std::string zip) {
  const auto files = container::open_source(Source::from_memory(std::move(zip)), {});
  TestBook book;
  for (const container::Entry& entry : files->entries()) {
    if (!entry.is_folder()) book.put(entry.path, files->read(entry));
  }
  return book;
}

/// Empty for a book that cannot be read.
std::string letters_in(std::string zip) {
  std::string letters;
  try {
    for_each_text(Publication::from_memory(std::move(zip)),
                  [&](const SpineItem& /*item*/, std::string_view text) { letters += text; });
  } catch (const Error&) {
    return {};
  }
  std::erase_if(letters, is_space);
  return letters;
}

bool is_subsequence(std::string_view part, std::string_view whole) {
  for (const char letter : whole) {
    if (part.starts_with(letter)) part.remove_prefix(1);
  }
  return part.empty();
}

/// The rules of which every finding was promised a repair. Behind a fatal finding any may hide.
std::set<const Rule*> promised_rules(const CheckResult& found, bool thorough) {
  const auto is_promised = thorough ? &Finding::fixable_thoroughly : &Finding::fixable;
  const bool hides = found.count(Severity::fatal) > 0;
  std::set<const Rule*> rules;
  for (const Finding& finding : found.findings) {
    if (!hides || finding.severity == Severity::fatal) rules.insert(finding.rule);
  }
  for (const Finding& finding : found.findings) {
    if (!(finding.*is_promised)) rules.erase(finding.rule);
  }
  return rules;
}

void expect_settled(const CheckResult& before, const FixResult& result, const FixOptions& options) {
  const char* command = options.thorough ? "fix --thorough" : "fix";
  if (options.select.empty() && options.ignore.empty()) {
    const std::set<const Rule*> promised = promised_rules(before, options.thorough);
    for (const Finding& left : check_bytes(result.bytes).findings) {
      EXPECT_FALSE(promised.contains(left.rule)) << "Broken promise: `" << command << "` leaves "
                                                 << left.rule->name << ": " << left.message;
    }
  }
  const FixResult again = fix_in_memory(result.bytes, options);
  EXPECT_TRUE(again.bytes == result.bytes)
      << "A second `" << command
      << "` changes the book: " << (again.changes.empty() ? "" : again.changes[0].description);
}

}  // namespace

void PrintTo(const Mended& mended, std::ostream* out) {
  *out << "a book that had ";
  PrintTo(mended.before, out);
  for (const Change& change : mended.result.changes)
    *out << "\n  [" << change.repair << "] " << change.path << ": " << change.description;
  *out << "\nand now has ";
  PrintTo(mended.result.remaining, out);
}

Mended fix(const TestBook& book, const FixOptions& options) {
  const std::string zip = book.zip();
  Mended mended{check_bytes(zip), fix_in_memory(zip, options)};
  mended.book = files_in(mended.result.bytes);
  const std::string letters = letters_in(mended.result.bytes);
  EXPECT_TRUE(is_subsequence(letters_in(zip), letters))
      << "Text is lost. What is left: " << letters;
  expect_settled(mended.before, mended.result, options);
  return mended;
}

testing::Matcher<const Mended&> MendsTo(const std::string& file,
                                        const testing::Matcher<const std::string&>& text) {
  using testing::ResultOf;
  return testing::AllOf(
      ResultOf(
          "changed", [](const Mended& m) { return m.result.changed; }, true),
      ResultOf(
          "valid", [](const Mended& m) { return m.result.remaining.valid(); }, true),
      ResultOf(file, [file](const Mended& m) { return m.book.at(file); }, text));
}

testing::Matcher<const Mended&> UsesRepair(const std::string& name, bool review) {
  return testing::ResultOf(
      "use of " + name + (review ? " for review" : ""),
      [=](const Mended& mended) {
        return std::ranges::any_of(mended.result.changes, [&](const Change& change) {
          return change.repair == name && change.review == review;
        });
      },
      true);
}

testing::Matcher<const Mended&> LeavesAlone(std::string_view id_or_rule) {
  using testing::ResultOf;
  return testing::AllOf(ResultOf(
                            "changed", [](const Mended& m) { return m.result.changed; }, false),
                        ResultOf(
                            "check", [](const Mended& m) { return m.result.remaining; },
                            testing::Matcher<const CheckResult&>(Reports(id_or_rule))));
}

void expect_promises_kept(const TestBook& book, const CheckResult& found) {
  for (const bool thorough : {false, true}) {
    if (promised_rules(found, thorough).empty()) continue;
    const FixOptions options{.thorough = thorough};
    expect_settled(found, fix_in_memory(book.zip(), options), options);
  }
}

}  // namespace octavo::test
