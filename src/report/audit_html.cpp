#include "report/audit_html.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/strings.hpp"
#include "octavo/audit.hpp"
#include "report/markup_text.hpp"
#include "report/tally.hpp"

namespace octavo::report {

constexpr std::string_view audit_style =
    R"(.part { margin-top: 2.5rem; } .part > h2 { padding-bottom: .3rem; border-bottom: 2px solid var(--ink); }
.clause { margin-top: 1.75rem; font-size: 1.2rem; } .clause span { color: var(--soft); font-size: .9rem; font-weight: normal; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr)); gap: 0 2rem; margin-top: .8rem; }
.outline li, .claims li { padding: .15rem 0; border: 0; } .outline li { padding-left: calc(var(--depth) * 1rem); }
.level { margin-right: .4rem; color: var(--soft); font: .75rem ui-monospace, monospace; }
.claims { margin-bottom: 1rem; } .tasks li::before { content: "\2610"; margin-right: .5rem; }
.gap { color: var(--bad); font-weight: 600; } .images td { vertical-align: top; padding-block: .6rem; width: 33%; }
.images img { display: block; max-width: 100%; max-height: 12rem; background: #fff; border: 1px solid var(--line); }
h4 { margin: .2rem 0; font-size: 1.1rem; } .images tr, article { break-inside: avoid; }
)";

namespace {

std::string audit_part(std::string_view heading, std::string_view lead, std::string_view body) {
  return fmt::format(
      "<section class=\"part\">\n<h2>{}</h2>\n<p class=\"aside\">{}</p>\n{}</section>\n", heading,
      lead, body);
}

/// Criteria by their numbers, then what EPUB adds, then best practices.
std::vector<int> rank_of_clause(const Rule& rule) {
  if (rule.criterion == nullptr) return {rule.best_practice ? 6 : 5};
  std::vector<int> numbers;
  for (const std::string_view part : split(rule.criterion->number, '.')) {
    numbers.push_back(std::stoi(std::string(part)));
  }
  return numbers;
}

std::string heading_of_clause(const Rule& rule) {
  if (rule.criterion == nullptr)
    return rule.best_practice ? "Best practices" : "EPUB Accessibility";
  return fmt::format("{} {} <span>WCAG level {}</span>", rule.criterion->number,
                     rule.criterion->title, to_string(rule.criterion->level));
}

std::string findings_by_criterion(const CheckResult& result, const RuleCard& card) {
  std::map<std::vector<int>, std::string> clauses;
  for (const auto& group : group_by_rule(result)) {
    const Rule& rule = *group[0]->rule;
    if (rule.impact == Impact::none) continue;
    std::string& clause = clauses[rank_of_clause(rule)];
    if (clause.empty())
      clause = fmt::format("<h3 class=\"clause\">{}</h3>\n", heading_of_clause(rule));
    clause += replace_all(replace_all(card(group), "<h3>", "<h4>"), "</h3>", "</h4>");
  }
  std::string body = clauses.empty() ? "<p>None.</p>\n" : "";
  for (const auto& [rank, clause] : clauses) body += clause;
  return audit_part("Findings by criterion",
                    "A criterion that is not listed has not been passed: no rule for it failed.",
                    body);
}

std::string tasks_for_a_person(const Survey* survey) {
  std::string list = "<ul class=\"tasks\">\n";
  const auto add = [&](bool applies, std::string_view task) {
    if (applies) list += fmt::format("<li>{}</li>\n", task);
  };
  const bool unknown = survey == nullptr;
  add(unknown || !survey->images.empty(),
      "Each alt text says what its image is there to say, complex images have a longer "
      "description, and what is marked as decoration is no more than that.");
  add(true,
      "All that looks like a heading, a list, a table or a note is marked as one, and nothing else "
      "is.");
  add(true,
      "Read aloud, the text comes in an order that makes sense, and passages in other languages "
      "are marked.");
  add(true,
      "Nothing is told by colour, shape or position alone, and text over pictures can be read.");
  add(true,
      "At twice the size, and with the reader's own colours and spacing, no text is lost. What "
      "scrolls can be reached by keyboard.");
  add(unknown || survey->has_audio_or_video,
      "Sound and video have captions, transcripts and descriptions that match them, and nothing "
      "flashes.");
  add(unknown || survey->has_scripts_or_frames,
      "What scripts, frames and unread files show works by keyboard and with a screen reader. None "
      "of it was audited.");
  add(true, "Every claim in the metadata is true, those about hazards above all.");
  return audit_part("What still needs a person", "No program can judge these.", list + "</ul>\n");
}

std::string shop_statement(const Survey& survey) {
  std::string body;
  for (const auto& [heading, lines] : survey.statement) {
    body += fmt::format("<div><h3>{}</h3>\n<ul class=\"claims\">\n", heading);
    for (const std::string& line : lines) body += fmt::format("<li>{}</li>\n", as_markup(line));
    body += "</ul></div>\n";
  }
  return audit_part("What a shop would show",
                    "These are the book's own claims, in the words of the W3C's display guide. "
                    "They are not findings of this audit.",
                    "<div class=\"sides\">\n" + body + "</div>\n");
}

std::string outline_line(int depth, std::string_view markup) {
  constexpr int deepest = 8;
  return fmt::format("<li style=\"--depth:{}\" dir=\"auto\">{}</li>\n", std::min(depth, deepest),
                     markup);
}

std::string text_or_gap(std::string_view text, std::string_view gap) {
  return text.empty() ? fmt::format("<span class=\"gap\">{}</span>", gap) : as_markup(text);
}

void append_contents(const std::vector<NavEntry>& entries, int depth, std::string& list) {
  for (const NavEntry& entry : entries) {
    list += outline_line(depth, text_or_gap(entry.label, "no text"));
    append_contents(entry.children, depth + 1, list);
  }
}

std::string outline_beside_contents(const Survey& survey) {
  std::string headings;
  int last_level = 0;
  for (const auto& [document, level, text] : survey.headings) {
    const bool skips = last_level > 0 && level - 1 > last_level;
    headings += outline_line(
        level - 1,
        fmt::format("<span class=\"level\">h{}</span>{}{}", level, text_or_gap(text, "no text"),
                    skips ? " <span class=\"gap\">skips a level</span>" : ""));
    last_level = level;
  }
  std::string contents;
  append_contents(survey.toc, 0, contents);
  const auto side = [](std::string_view heading, const std::string& list) {
    return fmt::format(
        "<div><h3>{}</h3>\n{}</div>\n", heading,
        list.empty() ? "<p class=\"gap\">None.</p>" : "<ul class=\"outline\">\n" + list + "</ul>");
  };
  return audit_part("Headings and contents", "The two should tell the same story.",
                    "<div class=\"sides\">\n" + side("Headings", headings) +
                        side("Table of contents", contents) + "</div>\n");
}

std::string in_base64(std::string_view bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::string_view three = bytes.substr(at, 3);
    std::uint32_t bits = 0;
    for (std::size_t i = 0; i < 3; ++i) {
      bits = bits << 8U | (i < three.size() ? static_cast<unsigned char>(three[i]) : 0U);
    }
    for (std::size_t i = 0; i < 4; ++i)
      text += i <= three.size() ? digits[bits >> (18 - 6 * i) & 63U] : '=';
  }
  return text;
}

/// An img element runs no script of an SVG, and loads nothing for it.
std::string embedded_picture(const Survey& survey, const std::string& path, std::size_t& room) {
  const auto found = survey.pictures.find(path);
  if (found == survey.pictures.end() || found->second.bytes.size() > room) return {};
  room -= found->second.bytes.size();
  return fmt::format("<img alt=\"\" src=\"data:{};base64,{}\">",
                     as_markup(found->second.media_type), in_base64(found->second.bytes));
}

std::string table_of_images(const Survey& survey, std::size_t& room) {
  const auto key_of = [](const Survey::Image& image) {
    return std::tuple<std::string_view, std::string_view, std::string_view, bool>(
        image.path, image.alt, image.caption, image.decorative);
  };
  std::map<decltype(key_of({})), std::size_t> uses;
  for (const Survey::Image& image : survey.images) ++uses[key_of(image)];
  std::set<std::string_view> shown;
  std::string rows;
  for (const Survey::Image& image : survey.images) {
    const std::size_t count = std::exchange(uses[key_of(image)], 0);
    if (count == 0) continue;
    const bool is_first = shown.insert(image.path).second;
    rows += fmt::format(
        "<tr><td>{}<p class=\"aside\">{}{}<br>in {}{}</p></td><td dir=\"auto\">{}</td><td "
        "dir=\"auto\">{}</td></tr>\n",
        is_first ? embedded_picture(survey, image.path, room) : "",
        image.path.empty() ? "Written into the page" : as_markup(image.path),
        is_first ? "" : " again", as_markup(image.document),
        count > 1 ? " and " + counted(count - 1, "more place") : "",
        image.decorative ? "<i>Marked as decoration</i>" : text_or_gap(image.alt, "None"),
        as_markup(image.caption));
  }
  return audit_part(
      "Images", counted(survey.images.size(), "image") + " in the reading order.",
      rows.empty()
          ? ""
          : "<table class=\"images\">\n<tr><th>Image</th><th>Alt text</th><th>Caption</th></tr>\n" +
                rows + "</table>\n");
}

}  // namespace

bool is_audited(const CheckResult& result) {
  return !result.validated || result.survey ||
         std::ranges::any_of(result.findings, [](const Finding& finding) {
           return finding.rule->impact != Impact::none;
         });
}

std::string audit_sections(const CheckResult& result, const RuleCard& card,
                           std::size_t& room_for_pictures) {
  const Survey* survey = result.survey.get();
  std::string sections = tasks_for_a_person(survey) + findings_by_criterion(result, card);
  if (survey == nullptr) return sections;
  return sections + shop_statement(*survey) + outline_beside_contents(*survey) +
         table_of_images(*survey, room_for_pictures);
}

}  // namespace octavo::report
