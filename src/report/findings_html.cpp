#include <algorithm>
#include <span>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "report/audit_html.hpp"
#include "report/capitals.hpp"
#include "report/format.hpp"
#include "report/markup_text.hpp"

namespace octavo::report {
namespace {

constexpr std::size_t open_places = 3;
constexpr std::size_t folded_places = 200;

constexpr std::string_view page_head = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>@title</title>
<style>
:root { color-scheme: light dark; --ink: #1f2428; --soft: #59636b; --paper: #f6f4ef; --card: #fff;
  --line: #dcd8cf; --bad: #b3261e; --doubt: #8a5a00; --good: #1d6b3a; --hint: #285f8f; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e8e6e1; --soft: #a5adb4; --paper: #16191c; --card: #20252a; --line: #39414a;
    --bad: #ff8a80; --doubt: #f2c05c; --good: #7fd49b; --hint: #8cc3f2; } }
body { margin: 0; background: var(--paper); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; }
main { display: flex; flex-direction: column; gap: 2rem; max-width: 52rem; margin: auto;
  padding: 2rem 1rem; overflow-wrap: anywhere; }
h1, h2 { margin: 0; font-family: Georgia, serif; font-weight: normal; }
h1 { font-size: 2rem; } h2 { font-size: 1.5rem; } h3 { margin: .2rem 0; font-size: 1.1rem; }
p { margin: .4rem 0; } ul { margin: 0; padding: 0; list-style: none; }
li { padding: .6rem 0; border-top: 1px solid var(--line); }
.bad { --tone: var(--bad); } .doubt { --tone: var(--doubt); }
.good { --tone: var(--good); } .hint { --tone: var(--hint); }
.verdict, .kind { color: var(--tone); font-weight: 600; } .verdict { font-size: 1.15rem; }
.kind { font-size: .8rem; letter-spacing: .04em; text-transform: uppercase; }
article { margin-top: 1rem; padding: 1rem 1.25rem; background: var(--card); border-radius: .4rem;
  border: 1px solid var(--line); border-left: .3rem solid var(--tone); }
.aside { color: var(--soft); font-size: .9rem; }
pre { margin: .3rem 0 0; padding: .5rem .7rem; background: var(--paper); border-radius: .3rem;
  font-size: .85rem; white-space: pre-wrap; }
mark { background: none; color: var(--tone); font-weight: 600; text-decoration: underline wavy; }
summary { padding: .4rem 0; color: var(--hint); cursor: pointer; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .3rem .8rem .3rem 0; border-bottom: 1px solid var(--line); text-align: left; }
th { white-space: nowrap; } table + table { margin-top: 2rem; } a { color: var(--hint); }
td.verdict { font-size: 1rem; white-space: nowrap; }
@media screen { .totals ~ section:not(:target) { display: none; } .totals ~ :target { min-height: 100vh; } }
@media print { .back { display: none; } }
@style</style>
</head>
<body>
<main>
<h1>@title</h1>
)";

struct Tone {
  std::string_view style;
  std::string_view label;
};

constexpr Tone tone_of(Severity severity) {
  if (severity >= Severity::error) return {"bad", "Must be fixed"};
  return severity == Severity::warning ? Tone{"doubt", "Should be fixed"}
                                       : Tone{"hint", "Good to know"};
}

std::string as_sentence(const std::string& text) { return as_markup(capitalised(text)); }

std::string place_item(const Finding& finding, bool with_message) {
  std::string where = finding.path.empty() ? "In the file as a whole"
                                           : fmt::format("In <b>{}</b>", as_markup(finding.path));
  if (finding.position) {
    where = fmt::format("{} line {}", finding.path.empty() ? "On" : where + ',',
                        finding.position->line);
  }
  std::string item = "<li>";
  if (with_message) item += fmt::format("<p>{}</p>", as_sentence(finding.message));
  item += fmt::format(R"(<p class="aside">{}</p>)", where);
  if (const auto& [before, culprit, after] = finding.excerpt; !(before + culprit + after).empty()) {
    item += fmt::format("<pre>{}<mark>{}</mark>{}</pre>", as_markup(before), as_markup(culprit),
                        as_markup(after));
  }
  return item + "</li>\n";
}

std::string place_list(std::span<const Finding* const> findings, std::string_view heading) {
  std::string list = "<ul>\n";
  for (const Finding* finding : findings) list += place_item(*finding, finding->message != heading);
  return list + "</ul>\n";
}

std::string rule_card(std::span<const Finding* const> group, bool unfold) {
  const Finding& first = *group[0];
  const Tone tone = tone_of(first.severity);
  std::string card = fmt::format(
      "<article class=\"{}\">\n<p class=\"kind\">{} · {}</p>\n<h3>{}</h3>\n<p><b>What to do:</b> "
      "{}{}</p>\n",
      tone.style, tone.label, counted(group.size(), "place"), as_sentence(first.message),
      as_markup(first.rule->advice),
      first.fixable ? " Octavo's <i>fix</i> command has a repair for this." : "");
  card += place_list(group.first(std::min(group.size(), open_places)), first.message);
  if (group.size() > open_places) {
    const auto rest = group.subspan(open_places);
    const std::size_t listed = unfold ? rest.size() : std::min(rest.size(), folded_places);
    card += fmt::format("<details><summary>Show {}{}</summary>\n{}</details>\n",
                        counted(listed, "more place"),
                        listed < rest.size() ? fmt::format(" of {}", rest.size()) : "",
                        place_list(rest.first(listed), first.message));
  }
  return card +
         fmt::format(
             "<p class=\"aside\">{} {} · {}</p>\n</article>\n", first.rule->id, first.rule->name,
             as_markup(first.rule->impact != Impact::none ? standing_of(*first.rule)
                                                          : std::string(first.rule->section)));
}

/// What the page says of one input.
struct Account {
  std::string input;
  std::string_view style;
  std::string_view in_brief;
  std::string_view verdict;
  std::string found;
  std::string detail;
  std::string cards;
};

Account account_of(const CheckResult& result, const ReportOptions& options) {
  Account account{result.input,
                  "good",
                  "Valid",
                  "This book is valid.",
                  count_summary(result),
                  "Nothing needs to change."};
  if (result.findings.empty()) return account;
  account.detail = fmt::format(
      "Found: {}. The files named below are inside the book: change them in an EPUB editor, or "
      "pass this page on to whoever made the book.",
      account.found);
  account.verdict = "This book is valid, but could be better.";
  if (!result.valid()) {
    account.style = "bad";
    account.in_brief = "Not valid";
    account.verdict = "This book is not valid yet: shops may refuse it.";
  }
  if (options.summary) {
    account.detail = fmt::format("Found: {}.", account.found);
    return account;
  }
  for (const auto& group : group_by_rule(result)) {
    if (group[0]->rule->impact == Impact::none) account.cards += rule_card(group, options.unfold);
  }
  return account;
}

Account audit_account_of(const CheckResult& result) {
  const bool fails = !result.valid();
  return {result.input,
          fails ? "bad" : "doubt",
          fails ? "Has faults" : "Needs a person",
          fails ? "This book has faults that keep some readers out."
                : "No rule failed, but a program cannot pass a book.",
          count_summary(result),
          result.findings.empty() ? "" : fmt::format("Found: {}.", count_summary(result))};
}

std::string account_body(const Account& account) {
  return fmt::format("<h2>{}</h2>\n<p class=\"verdict {}\">{}</p>\n<p>{}</p>\n{}",
                     as_markup(account.input), account.style, account.verdict,
                     as_markup(account.detail), account.cards);
}

std::string table_of_faults(const Tally& tally) {
  std::string rows;
  for (const auto& [rule, books, findings] : tally.commonest()) {
    rows += fmt::format("<tr><td>{}</td><td>{}</td><td>{}</td></tr>\n",
                        as_sentence(replace_all(rule->name, "-", " ")), books, findings);
  }
  if (rows.empty()) return rows;
  return "<table>\n<tr><th>Commonest faults</th><th>Books</th><th>Places</th></tr>\n" + rows +
         "</table>\n";
}

std::string table_of_books(std::span<const Account> accounts) {
  std::string table = "<table>\n<tr><th>Book</th><th>Verdict</th><th>Found</th></tr>\n";
  for (std::size_t index = 0; index < accounts.size(); ++index) {
    const Account& account = accounts[index];
    table += fmt::format(
        "<tr><td><a href=\"#book-{}\">{}</a></td><td class=\"verdict "
        "{}\">{}</td><td>{}</td></tr>\n",
        index + 1, as_markup(account.input), account.style, account.in_brief,
        as_markup(account.found));
  }
  return table + "</table>\n";
}

/// One page without scripts or other files, for someone who has never used a terminal. That of many
/// books opens with a table of them, so it is written at the end. A screen shows only the book
/// whose link was followed, and paper all of them.
class Html final : public Format {
 public:
  explicit Html(const ReportOptions& options) : options_(options) {}

  std::string checked(const CheckResult& result) override {
    Account& account = accounts_.emplace_back(result.validated ? account_of(result, options_)
                                                               : audit_account_of(result));
    if (!result.validated) title_ = "Accessibility audit";
    if (is_audited(result) && !options_.summary) {
      has_audit_ = true;
      account.cards += audit_sections(
          result, [this](auto group) { return rule_card(group, options_.unfold); },
          room_for_pictures_);
    }
    return {};
  }

  std::string unchecked(const Unchecked& input) override {
    accounts_.push_back(
        {input.input, "bad", "Not checked", "This book could not be checked.", "", input.reason});
    return {};
  }

  std::string closing(const Tally& tally) override {
    std::string page;
    if (accounts_.size() == 1)
      page = "<section>\n" + account_body(accounts_.front()) + "</section>\n";
    if (accounts_.size() > 1) page = batch(tally);
    const std::string head = replace_all(page_head, "@style", has_audit_ ? audit_style : "");
    return replace_all(head, "@title", title_) + page + "</main>\n</body>\n</html>\n";
  }

 private:
  [[nodiscard]] std::string batch(const Tally& tally) const {
    std::string page =
        fmt::format("<section class=\"totals\" id=\"books\">\n<h2>{}</h2>\n{}{}</section>\n",
                    tally.summary(), table_of_books(accounts_), table_of_faults(tally));
    for (std::size_t index = 0; index < accounts_.size(); ++index) {
      page += fmt::format(
          "<section id=\"book-{}\">\n<p class=\"back\"><a href=\"#books\">All "
          "books</a></p>\n{}</section>\n",
          index + 1, account_body(accounts_[index]));
    }
    return page;
  }

  ReportOptions options_;
  bool has_audit_ = false;
  std::string_view title_ = "EPUB check";
  std::size_t room_for_pictures_ = std::size_t{48} << 20U;
  std::vector<Account> accounts_;
};

}  // namespace

std::unique_ptr<Format> html_format(const ReportOptions& options) {
  return std::make_unique<Html>(options);
}

}  // namespace octavo::report
