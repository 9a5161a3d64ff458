#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "octavo/check.hpp"
#include "octavo/error.hpp"

namespace octavo::epubcheck {

/// EPUBCheck points just past the end of a tag, and says -1 for no place.
struct Location {
  std::string path;
  long line = -1;
  long column = -1;
};

/// A finding as EPUBCheck knows them: by id alone.
struct Message {
  std::string id;
  Severity severity = Severity::error;
  std::string text;
  std::string suggestion;
  Location location;
};

/// False for our own rules, and for those of the audit.
bool has_epubcheck_id(const Rule& rule);

/// `whole_input` is the path of a finding that has none.
Message message_of(const Finding& finding, const std::string& whole_input);
/// A fatal message for an input that could not be checked at all.
Message message_of(const Error& error, const std::string& whole_input);

/// Messages with the same id and text, which a report lists once.
struct MessageGroup {
  const Message* first = nullptr;
  std::vector<Location> locations;
  std::size_t left_out = 0;
};

/// In the order of their first messages.
std::vector<MessageGroup> group_messages(std::span<const Message> messages,
                                         std::size_t most_locations);

/// Such as "WARNING".
std::string label_of(Severity severity);

}  // namespace octavo::epubcheck
