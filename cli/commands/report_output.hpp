#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "octavo/report.hpp"
#include "platform/pending_file.hpp"

namespace octavo::cli {

/// Where a report goes: to standard output as it comes, or to a file that appears whole at the end.
class ReportOutput {
 public:
  /// `path` is empty or "-" for standard output. A file is replaced, but never a book.
  explicit ReportOutput(const std::string& path);

  [[nodiscard]] bool is_file() const { return file_.has_value(); }
  /// Throws Error if the report would take the place of this input.
  void require_other_than(const std::string& input) const;
  void write(std::string_view piece);
  void finish();

 private:
  std::string path_;
  std::optional<platform::PendingFile> file_;
};

/// The format that a name such as report.html stands for; text for any other.
ReportFormat format_for_file(const std::string& path);

/// The value of --mode for an input that is named like one document; empty for any other.
std::string_view mode_for_file(const std::string& path);

}  // namespace octavo::cli
