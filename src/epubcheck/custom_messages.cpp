#include "epubcheck/custom_messages.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "container/byte_source.hpp"
#include "octavo/error.hpp"
#include "report/tally.hpp"

namespace octavo::epubcheck {
namespace {

constexpr std::string_view suppressed = "SUPPRESSED";

std::string key_of(std::string_view id) { return replace_all(to_lower(id), "_", "-"); }

/// By its form, since lists also hold the ids that EPUBCheck has retired.
bool is_message_id(std::string_view key) {
  constexpr std::size_t length = 7;
  return key.size() >= length && key.size() <= length + 1 &&
         std::ranges::all_of(key.substr(4, 3), is_digit) &&
         is_one_of(key.substr(0, 4), {"acc-", "chk-", "css-", "htm-", "inf-", "med-", "nav-",
                                      "ncx-", "obs-", "opf-", "pkg-", "rsc-", "scp-"});
}

std::optional<Severity> severity_labelled(std::string_view label) {
  for (const Severity severity :
       {Severity::usage, Severity::info, Severity::warning, Severity::error, Severity::fatal}) {
    if (equals_ignoring_case(label, to_string(severity))) return severity;
  }
  return std::nullopt;
}

/// Our messages have other details than EPUBCheck's, so a text that has places for them, as the
/// listed ones do, leaves ours as it is.
std::string own_words(std::string_view text) {
  return contains(text, "$s") || contains(text, "…") ? "" : std::string(text);
}

}  // namespace

CustomMessages::CustomMessages(const std::string& file, const std::string& shown_as,
                               std::vector<Message>& faults) {
  std::string text;
  try {
    const container::SharedBytes bytes = container::open_file(file);
    text = decode_text(bytes->read(0, bytes->size())).text;
  } catch (const Error& error) {
    faults.push_back({"CHK-001", Severity::error, error.what(), "", {shown_as}});
  }
  const std::string rows =
      replace_all(replace_all(without_byte_order_mark(text), "\r\n", "\n"), "\r", "\n");
  long line = 0;
  for (const std::string_view row : split(rows, '\n')) read_row(row, {shown_as, ++line, 0}, faults);
}

void CustomMessages::read_row(std::string_view row, const Location& location,
                              std::vector<Message>& faults) {
  std::vector<std::string_view> cells = split(row, '\t');
  cells.resize(4);
  std::ranges::transform(cells, cells.begin(), trim);
  const std::string key = key_of(cells[0]);
  const std::optional<Severity> severity = severity_labelled(cells[1]);
  if (key.empty() || key == "id") return;
  if (!is_message_id(key)) {
    faults.push_back({"CHK-002", Severity::error,
                      fmt::format("\"{}\" is not the id of a message", cells[0]), "", location});
  } else if (!severity && !equals_ignoring_case(cells[1], suppressed)) {
    faults.push_back({"CHK-003", Severity::error, fmt::format("\"{}\" is not a severity", cells[1]),
                      "", location});
  } else {
    overrides_[key] = {severity, own_words(cells[2]), own_words(cells[3])};
  }
}

std::optional<Message> CustomMessages::apply(Message message) const {
  const Override* change = lookup(overrides_, key_of(message.id));
  if (change == nullptr) return message;
  if (!change->severity) return std::nullopt;
  message.severity = *change->severity;
  if (!change->text.empty()) message.text = change->text;
  if (!change->suggestion.empty()) message.suggestion = change->suggestion;
  return message;
}

std::string CustomMessages::listing() const {
  std::string table = "ID\tSeverity\tMessage\tSuggestion\n";
  std::string_view previous;
  for (const Rule* rule : rules()) {
    if (!has_epubcheck_id(*rule) || std::exchange(previous, rule->id) == rule->id) continue;
    // One text for several rules would be wrong for most, and would replace theirs when read back.
    const bool shared = find_rules(rule->id).size() > 1;
    const auto message =
        apply({std::string(rule->id), rule->severity, shared ? "…" : report::gist_of(*rule),
               shared ? "" : std::string(rule->advice)});
    table += message ? fmt::format("{}\t{}\t{}\t{}\n", rule->id, label_of(message->severity),
                                   message->text, message->suggestion)
                     : fmt::format("{}\t{}\t\t\n", rule->id, suppressed);
  }
  return table;
}

}  // namespace octavo::epubcheck
