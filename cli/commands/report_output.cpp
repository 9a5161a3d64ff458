#include "commands/report_output.hpp"

#include <filesystem>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "platform/paths.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

std::string extension_of_file(const std::string& path) {
  return to_lower(std::filesystem::path(path).extension().string());
}

}  // namespace

ReportOutput::ReportOutput(const std::string& path) : path_(path) {
  if (path.empty() || path == "-" || path == "/dev/stdout") return;
  if (extension_of_file(path) == ".epub") {
    fail(ErrorCode::invalid_argument,
         "--output takes a file for the report, and {} is named as a book", path);
  }
  if (platform::is_taken(path) && !platform::is_file(path)) {
    fail(ErrorCode::output_exists, "{} exists, and is no ordinary file", path);
  }
  file_.emplace(platform::real_path(path).value_or(path));
}

void ReportOutput::require_other_than(const std::string& input) const {
  if (file_ && platform::is_same_file(input, path_)) {
    fail(ErrorCode::invalid_argument, "the report cannot be written over {}, which it is about",
         input);
  }
}

void ReportOutput::write(std::string_view piece) {
  if (file_) {
    file_->write_at(file_->size(), piece);
  } else {
    write_out(piece);
    flush_out();
  }
}

void ReportOutput::finish() {
  if (file_) file_->commit();
}

ReportFormat format_for_file(const std::string& path) {
  const std::string extension = extension_of_file(path);
  if (is_one_of(extension, {".html", ".htm"})) return ReportFormat::html;
  if (is_one_of(extension, {".json", ".jsonl"})) return ReportFormat::json;
  if (extension == ".sarif") return ReportFormat::sarif;
  return extension == ".xml" ? ReportFormat::junit : ReportFormat::text;
}

std::string_view mode_for_file(const std::string& path) {
  const std::string extension = extension_of_file(path);
  if (is_one_of(extension, {".xhtml", ".html", ".htm"})) return "xhtml";
  if (extension == ".opf") return "opf";
  if (extension == ".svg") return "svg";
  return extension == ".smil" ? "mo" : "";
}

}  // namespace octavo::cli
