#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "octavo/batch.hpp"
#include "platform/files.hpp"

namespace octavo::cli {

/// The inputs of `check`: its arguments, then the lines of a list. Each is found only when it is
/// due, so a batch of any size starts at once.
class CheckInputs {
 public:
  /// `list` is a file's name, or "-" for standard input.
  CheckInputs(const std::vector<std::string>& arguments, const std::optional<std::string>& list,
              bool recursive);

  std::optional<std::string> next();
  /// Finds all that remain, in order to count them.
  std::size_t count();

 private:
  void start_list(const std::string& name);
  std::optional<char> next_byte();
  std::optional<std::string> find_next();
  std::optional<std::string> next_line();
  void descend_into(const std::string& folder);

  std::deque<std::string> found_;
  std::deque<std::string> unexamined_;
  std::optional<platform::SequentialFile> list_;
  std::string read_ahead_;  // of the list, last byte first
  bool recursive_;
};

/// Says on standard error why a book has no result.
void complain_about(const Unchecked& unchecked);

/// Whether `input` is a folder that is no book, but has .epub files in it.
bool holds_epub_files(const std::string& input);

}  // namespace octavo::cli
