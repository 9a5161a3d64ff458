#include "epubcheck/messages.hpp"

#include "base/string_map.hpp"
#include "check/catalogue/container.hpp"
#include "report/capitals.hpp"

namespace octavo::epubcheck {

bool has_epubcheck_id(const Rule& rule) {
  return !rule.id.starts_with("OCT-") && rule.impact == Impact::none;
}

Message message_of(const Finding& finding, const std::string& whole_input) {
  Location location{finding.path.empty() ? whole_input : finding.path};
  if (finding.position) {
    location.line = finding.position->end_line;
    location.column = finding.position->end_column;
  }
  return {std::string(finding.rule->id), finding.severity, finding.message,
          std::string(finding.rule->advice), location};
}

Message message_of(const Error& error, const std::string& whole_input) {
  const bool refused = error.code() == ErrorCode::limit_exceeded;
  return {std::string(rule::unreadable_file.id),
          Severity::fatal,
          error.what(),
          refused ? "If you trust the book, raise the limit with `octavo check --limit`." : "",
          {whole_input}};
}

std::vector<MessageGroup> group_messages(std::span<const Message> messages,
                                         std::size_t most_locations) {
  std::vector<MessageGroup> groups;
  StringMap<std::size_t> positions;
  for (const Message& message : messages) {
    const auto [position, is_new] = positions.try_emplace(message.id + message.text, groups.size());
    if (is_new) groups.push_back({&message});
    MessageGroup& group = groups[position->second];
    if (group.locations.size() < most_locations) {
      group.locations.push_back(message.location);
    } else {
      ++group.left_out;
    }
  }
  return groups;
}

std::string label_of(Severity severity) {
  return report::in_capitals(std::string(to_string(severity)));
}

}  // namespace octavo::epubcheck
