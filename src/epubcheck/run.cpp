#include <algorithm>
#include <chrono>
#include <filesystem>
#include <utility>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "epubcheck/custom_messages.hpp"
#include "epubcheck/documents.hpp"
#include "epubcheck/request.hpp"
#include "octavo/epubcheck.hpp"
#include "octavo/pack.hpp"
#include "octavo/printable.hpp"
#include "platform/files.hpp"
#include "platform/paths.hpp"
#include "platform/system.hpp"
#include "report/tally.hpp"
#include "syntax/path.hpp"

// The fixed lines here are part of EPUBCheck's interface: scripts look for them.
namespace octavo {
namespace epubcheck {
namespace {

namespace fs = std::filesystem;

/// An absolute path, with "." for the working folder.
std::string from_here(const fs::path& path) {
  const std::string whole = platform::absolute_path(path).lexically_normal();
  const std::string here = platform::absolute_path(".").parent_path() / "";
  return whole.starts_with(here) ? "./" + whole.substr(here.size()) : whole;
}

CheckMode mode_of(const Request& request) {
  if (equals_ignoring_case(extension_of(request.input), "epub") || request.mode == "exp")
    return CheckMode::book;
  if (request.mode == "opf") return CheckMode::package;
  if (request.mode == "xhtml") return CheckMode::xhtml;
  if (request.mode == "svg") return CheckMode::svg;
  const bool epub3 = request.options.document_version == EpubVersion::epub3;
  if (request.mode == "nav" && epub3) return CheckMode::navigation;
  if (request.mode == "mo" && epub3) return CheckMode::overlay;
  if (request.mode.empty())
    fail(ErrorCode::invalid_argument, "{} is no .epub file, so it needs --mode", request.input);
  fail(ErrorCode::invalid_argument, "there is no mode \"{}\" for EPUB {}", request.mode,
       epub3 ? 3 : 2);
}

class Run {
 public:
  Run(Request request, EpubcheckRun& streams) : request_(std::move(request)), streams_(streams) {}

  void carry_out() {
    if (request_.show_version)
      streams_.out +=
          fmt::format("EPUBCheck v{} (as implemented by Octavo {})\n", release, version());
    if (request_.show_help) streams_.out += fmt::format("EPUBCheck v{}\n{}", release, help_text());
    if (!request_.custom_messages.empty()) {
      custom_ =
          CustomMessages(request_.custom_messages, from_here(request_.custom_messages), messages_);
    }
    if (request_.list_file) {
      deliver(request_.list_file->empty() ? "-" : *request_.list_file, custom_.listing());
    } else if (!request_.input.empty()) {
      assess();
    } else if (request_.show_version || request_.show_help) {
      return;
    } else {
      fail(ErrorCode::invalid_argument, "name a file to check");
    }
    print_summary();
  }

 private:
  void assess() {
    request_.options.mode = mode_of(request_);
    request_.options.usage = request_.level == Severity::usage || !request_.custom_messages.empty();
    const bool checked = collect_messages();
    if (request_.report == ReportKind::lines) {
      print_messages();
    } else {
      write_report(checked);
    }
    if (checked) conclude();
  }

  bool collect_messages() {
    try {
      for (const Finding& finding : check(request_.input, request_.options).findings) {
        if (!has_epubcheck_id(*finding.rule)) continue;
        auto message = custom_.apply(message_of(finding, from_here(book_name())));
        if (message && message->severity >= request_.level)
          messages_.push_back(std::move(*message));
      }
      return true;
    } catch (const Error& error) {
      streams_.err += printable(error.what()) + '\n';
      streams_.status = 1;
      // Wrappers read the report alone, where no message would pass for a valid book.
      if (request_.report != ReportKind::lines)
        messages_.push_back(message_of(error, from_here(book_name())));
      return false;
    }
  }

  void print_messages() {
    if (request_.options.mode == CheckMode::book && request_.level <= Severity::info) {
      if (const auto version = version_of_book(request_.input, request_.options.limits)) {
        say(fmt::format("Validating using EPUB version {} rules.", *version));
      }
    }
    const bool as_given = fs::path(request_.input).is_relative() && book_name() == request_.input;
    const std::string book = as_given ? request_.input : from_here(book_name());
    for (const Message& message : messages_) {
      const auto& [path, line, column] = message.location;
      (message.severity == Severity::usage ? streams_.out : streams_.err) +=
          printable(fmt::format("{}({}): {}/{}({},{}): {}", label_of(message.severity), message.id,
                                book, path, line, column, message.text)) +
          '\n';
    }
  }

  void write_report(bool checked) {
    const auto elapsed = platform::steady_now() - start_;
    const Assessment assessment{
        book_name(),
        from_here(book_name()),
        request_.custom_messages.empty()
            ? ""
            : platform::absolute_path(request_.custom_messages).string(),
        group_messages(messages_, request_.most_locations),
        checked ? take_survey(request_.input, request_.options) : Survey(),
        std::chrono::duration_cast<std::chrono::milliseconds>(elapsed).count()};
    const auto file = [&](const char* extension) {
      return request_.report_file.empty() ? book_name() + "check." + extension
                                          : request_.report_file;
    };
    if (request_.report == ReportKind::json) deliver(file("json"), json_document(assessment));
    if (request_.report == ReportKind::xml) deliver(file("xml"), xml_document(assessment));
    if (request_.report == ReportKind::xmp) deliver(file("xmp"), xmp_document(assessment));
  }

  void conclude() {
    const bool errors = count(Severity::fatal) + count(Severity::error) > 0;
    const bool warnings = count(Severity::warning) > 0;
    if (errors || warnings) {
      streams_.err += fmt::format("\nCheck finished with {}\n", errors ? "errors" : "warnings");
    } else {
      say("No errors or warnings detected.");
    }
    streams_.status = errors || (warnings && request_.fail_on_warnings) ? 1 : 0;
    if (!request_.save || book_name() == request_.input) return;
    if (errors) {
      streams_.err += "\nThe book was not saved, because it has errors.\n";
    } else {
      pack(request_.input, {.output = book_name(), .force = true}, {.check = false});
    }
  }

  void print_summary() {
    std::vector<std::string> counts;
    for (const Severity severity :
         {Severity::fatal, Severity::error, Severity::warning, Severity::info, Severity::usage}) {
      if (severity >= request_.level)
        counts.push_back(report::counted(count(severity), to_string(severity)));
    }
    say("Messages: " + join(counts, " / ") + "\n\nEPUBCheck completed");
  }

  /// With --mode exp, that of the file which the folder would be packed as.
  [[nodiscard]] std::string book_name() const {
    if (request_.mode != "exp" || equals_ignoring_case(extension_of(request_.input), "epub"))
      return request_.input;
    return (platform::absolute_path(request_.input) / "")
               .lexically_normal()
               .parent_path()
               .string() +
           ".epub";
  }

  [[nodiscard]] std::size_t count(Severity severity) const {
    return static_cast<std::size_t>(std::ranges::count(messages_, severity, &Message::severity));
  }

  void say(const std::string& line) {
    if (!request_.quiet && request_.report_file != "-") streams_.out += line + '\n';
  }

  void deliver(const std::string& file, const std::string& text) {
    if (file == "-" || file == "/dev/stdout") {
      streams_.out += text;
      return;
    }
    if (platform::is_same_file(file, request_.input))
      fail(ErrorCode::output_exists, "the report would replace {}", file);
    try {
      platform::write_file(file, text);
    } catch (const Error&) {
      streams_.status = 2;  // as for any lost output: 1 would be a verdict on the book
      throw;
    }
  }

  Request request_;
  EpubcheckRun& streams_;
  CustomMessages custom_;
  std::vector<Message> messages_;
  std::chrono::steady_clock::time_point start_ = platform::steady_now();
};

}  // namespace
}  // namespace epubcheck

EpubcheckRun run_as_epubcheck(std::span<const std::string> arguments) {
  EpubcheckRun run;
  try {
    epubcheck::Run(epubcheck::parse_request(arguments), run).carry_out();
  } catch (const Error& error) {
    const bool wrong_call = error.code() == ErrorCode::invalid_argument;
    run.err += printable(error.what()) + (wrong_call ? " (see --help)\n" : "\n");
    run.status = std::max(run.status, 1);
  }
  return run;
}

}  // namespace octavo
