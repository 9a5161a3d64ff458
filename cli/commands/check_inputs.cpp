#include "commands/check_inputs.hpp"

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <new>
#include <system_error>
#include <utility>

#include <fmt/core.h>
#include <strings.h>

#include "base/encoding.hpp"
#include "base/strings.hpp"
#include "octavo/error.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

namespace fs = std::filesystem;

std::shared_ptr<std::FILE> open_list(const std::string& name) {
  if (name == "-") return {stdin, [](std::FILE*) {}};
  std::FILE* file = std::fopen(name.c_str(), "rb");
  if (file == nullptr) {
    throw Error(ErrorCode::io,
                fmt::format("cannot read {}: {}", name, std::generic_category().message(errno)));
  }
  return {file, [](std::FILE* opened) { std::fclose(opened); }};
}

/// Windows tools save lists as UTF-16, with a byte-order mark. Such a list is converted whole.
std::shared_ptr<std::FILE> as_utf8(std::shared_ptr<std::FILE> list) {
  const int first = std::ungetc(std::getc(list.get()), list.get());
  if (first != 0xFF && first != 0xFE) return list;  // neither starts UTF-8
  std::string bytes;
  for (int c = std::getc(list.get()); c != EOF; c = std::getc(list.get()))
    bytes += static_cast<char>(c);
  const auto decoded = std::make_shared<DecodedText>(decode_text(std::move(bytes)));
  if (!decoded->converted) {
    throw Error(ErrorCode::invalid_argument, "the list is not sound " + decoded->encoding);
  }
  std::FILE* file = fmemopen(decoded->text.data(), decoded->text.size(), "r");
  if (file == nullptr) throw std::bad_alloc();
  return {file, [decoded](std::FILE* opened) { std::fclose(opened); }};
}

/// A folder that holds books, as against one that is a book.
bool is_shelf(const fs::path& path) {
  std::error_code unknown;
  return fs::is_directory(path, unknown) && !fs::exists(path / "META-INF/container.xml", unknown) &&
         !fs::exists(path / "mimetype", unknown);
}

bool is_named_as_book(const fs::path& path) {
  return strcasecmp(path.extension().c_str(), ".epub") == 0;
}

/// Spaces around a listed name are a slip, unless a file really has them.
std::string as_meant(const std::string& line) {
  std::error_code unknown;
  return trim(line) == line || fs::exists(line, unknown) ? line : std::string(trim(line));
}

std::string take_front(std::deque<std::string>& queue) {
  std::string front = std::move(queue.front());
  queue.pop_front();
  return front;
}

}  // namespace

CheckInputs::CheckInputs(const std::vector<std::string>& arguments,
                         const std::optional<std::string>& list, bool recursive)
    : unexamined_(arguments.begin(), arguments.end()),
      list_(list ? as_utf8(open_list(*list)) : nullptr),
      recursive_(recursive) {}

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
    } catch (const fs::filesystem_error&) {
      return input;  // checking it says why it cannot be read
    }
  }
}

/// Lines end at LF, CR or NUL. Blank ones and byte-order marks do not count.
std::optional<std::string> CheckInputs::next_line() {
  std::string line;
  while (list_) {
    const int c = std::getc(list_.get());
    if (c == EOF && std::ferror(list_.get()) != 0) {
      throw Error(ErrorCode::io, "cannot read the list: " + std::generic_category().message(errno));
    }
    if (c == EOF) list_.reset();
    if (c != EOF && c != '\n' && c != '\r' && c != '\0') {
      line += static_cast<char>(c);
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
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const bool wanted = entry.is_directory() ? !entry.is_symlink() : is_named_as_book(entry);
    if (wanted && !entry.path().filename().string().starts_with('.'))
      entries.push_back(entry.path());
  }
  std::ranges::sort(entries);
  unexamined_.insert(unexamined_.begin(), entries.begin(), entries.end());
}

void complain_about(const Unchecked& unchecked) {
  const bool named = unchecked.reason.find(unchecked.input) != std::string::npos;
  complain(named ? unchecked.reason : unchecked.input + ": " + unchecked.reason);
}

bool holds_epub_files(const std::string& input) {
  std::error_code unknown;
  return is_shelf(input) &&
         std::ranges::any_of(fs::directory_iterator(input, unknown), is_named_as_book);
}

}  // namespace octavo::cli
