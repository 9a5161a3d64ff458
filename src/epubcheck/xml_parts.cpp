#include "epubcheck/xml_parts.hpp"

#include <algorithm>
#include <chrono>

#include <fmt/chrono.h>

#include "platform/system.hpp"
#include "report/markup_text.hpp"

namespace octavo::epubcheck {

void XmlWriter::start_tag(std::string_view name, Attributes attributes) {
  text_.append(3 * open_.size(), ' ').append("<").append(name);
  for (const auto& [attribute, value] : attributes) {
    if (value) text_ += fmt::format(R"( {}="{}")", attribute, report::as_markup(*value));
  }
}

XmlWriter& XmlWriter::open(std::string_view name, Attributes attributes) {
  start_tag(name, attributes);
  text_ += ">\n";
  open_.push_back(name);
  return *this;
}

XmlWriter& XmlWriter::close(std::size_t levels) {
  for (; levels > 0; --levels) {
    text_ += fmt::format("{:{}}</{}>\n", "", 3 * (open_.size() - 1), open_.back());
    open_.pop_back();
  }
  return *this;
}

XmlWriter& XmlWriter::leaf(std::string_view name, const std::optional<std::string>& text,
                           Attributes attributes) {
  if (!text) return *this;
  start_tag(name, attributes);
  text_ += text->empty() ? "/>\n" : fmt::format(">{}</{}>\n", report::as_markup(*text), name);
  return *this;
}

std::string XmlWriter::finish() { return close(open_.size()).text_; }

std::vector<MessageGroup> by_severity(std::vector<MessageGroup> groups) {
  std::ranges::stable_sort(groups, std::greater(),
                           [](const MessageGroup& g) { return g.first->severity; });
  return groups;
}

std::string id_and_level(const Message& message) {
  if (message.severity < Severity::warning) return message.id + ", HINT";
  return message.id + ", " +
         (message.severity == Severity::warning ? "WARN" : label_of(message.severity));
}

std::string place_of(const Location& location) {
  if (location.line < 1) return location.path;
  return fmt::format("{} ({}-{})", location.path, location.line, location.column);
}

std::string status_of(const Assessment& assessment) {
  const auto invalidates = [](const MessageGroup& g) {
    return g.first->severity >= Severity::error;
  };
  return std::ranges::any_of(assessment.messages, invalidates) ? "Not well-formed" : "Well-formed";
}

std::string time_now() {
  return fmt::format("{:%FT%T}+00:00",
                     fmt::gmtime(std::chrono::system_clock::to_time_t(platform::now())));
}

}  // namespace octavo::epubcheck
