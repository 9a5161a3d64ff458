#include "commands/check_inputs.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "octavo/error.hpp"
#include "platform/paths.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

namespace fs = std::filesystem;

platform::SequentialFile open_list(const std::string& name) {
  return name == "-" ? platform::SequentialFile::standard_input() : platform::SequentialFile(name);
}

/// A folder that holds books, as against one that is a book.
bool is_shelf(const fs::path& path) {
  return platform::is_folder(path) && !platform::is_taken(path / "META-INF/container.xml") &&
         !platform::is_taken(path / "mimetype");
}

bool is_named_as_book(const fs::path& path) {
  return equals_ignoring_case(path.extension().string(), ".epub");
}

/// Spaces around a listed name are a slip, unless a file really has them.
std::string as_meant(const std::string& line) {
  return trim(line) == line || platform::is_taken(line) ? line : std::string(trim(line));
}

std::string take_front(std::deque<std::string>& queue) {
  std::string front = std::move(queue.front());
  queue.pop_front();
  return front;
}

}  // namespace

CheckInputs::CheckInputs(const std::vector<std::string>& arguments,
                         const std::optional<std::string>& list, bool recursive)
    : unexamined_(arguments.begin(), arguments.end()), recursive_(recursive) {
  if (list) start_list(*list);
}

/// Windows tools save lists as UTF-16, with a byte-order mark. Such a list is converted whole.
void CheckInputs::start_list(const std::string& name) {
  list_ = open_list(name);
  std::string bytes = list_->take(1);
  if (bytes == "\xFF" || bytes == "\xFE") {  // neither starts UTF-8
    DecodedText decoded = decode_text(bytes + list_->take(std::string::npos));
    if (!decoded.converted) {
      throw Error(ErrorCode::invalid_argument, "the list is not sound " + decoded.encoding);
    }
    bytes = std::move(decoded.text);
  }
  read_ahead_.assign(bytes.rbegin(), bytes.rend());
}

std::optional<char> CheckInputs::next_byte() {
  if (read_ahead_.empty()) return list_->next();
  const char byte = read_ahead_.back();
  read_ahead_.pop_back();
  return byte;
}

std::optional<std::string> CheckInputs::next() {
  return found_.empty() ? find_next() : take_front(found_);
}

std::size_t CheckInputs::count() {
  while (auto input = find_next()) found_.push_back(std::move(*input));
  return found_.size();
}

std::optional<std::string> CheckInputs::find_next() {
  for (;;) {
    auto input = unexamined_.empty() ? next_line() : take_front(unexamined_);
    if (!input || !recursive_ || !is_shelf(*input)) return input;
    try {
      descend_into(*input);
    } catch (const Error&) {
      return input;  // checking it says why it cannot be read
    }
  }
}

/// Lines end at LF, CR or NUL. Blank ones and byte-order marks do not count.
std::optional<std::string> CheckInputs::next_line() {
  std::string line;
  while (list_) {
    const std::optional<char> c = next_byte();
    if (!c) list_.reset();
    if (c && c != '\n' && c != '\r' && c != '\0') {
      line += *c;
    } else if (!is_blank(line)) {
      return as_meant(line);
    } else {
      line.clear();
    }
    if (line == "\xEF\xBB\xBF") line.clear();
  }
  return std::nullopt;
}

/// Hidden entries are left out, and links to folders are not followed, as they may loop.
void CheckInputs::descend_into(const std::string& folder) {
  std::vector<std::string> entries;
  platform::walk(folder, [&](const platform::FolderEntry& entry) {
    const bool wanted = entry.kind == platform::FolderEntry::Kind::folder
                            ? !entry.link
                            : is_named_as_book(entry.path);
    if (wanted && !entry.path.filename().string().starts_with('.')) entries.push_back(entry.path);
    return false;
  });
  std::ranges::sort(entries);
  unexamined_.insert(unexamined_.begin(), entries.begin(), entries.end());
}

void complain_about(const Unchecked& unchecked) {
  const bool named = unchecked.reason.find(unchecked.input) != std::string::npos;
  complain(named ? unchecked.reason : unchecked.input + ": " + unchecked.reason);
}

bool holds_epub_files(const std::string& input) {
  if (!is_shelf(input)) return false;
  bool found = false;
  try {
    platform::walk(input, [&](const platform::FolderEntry& entry) {
      found = found || is_named_as_book(entry.path);
      return false;
    });
  } catch (const Error&) {
    return false;  // checking it says why it cannot be read
  }
  return found;
}

}  // namespace octavo::cli
