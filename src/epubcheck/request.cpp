#include "epubcheck/request.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "base/fail.hpp"
#include "base/scanning.hpp"
#include "base/strings.hpp"

namespace octavo::epubcheck {
namespace {

enum class Takes { nothing, value, perhaps_a_file };

struct Flag {
  std::string_view names;  ///< Each may follow one dash or two.
  Takes takes;
  void (*apply)(Request&, const std::string& value);
};

void set_report(Request& request, ReportKind kind, const std::string& file) {
  if (request.report != ReportKind::lines && request.report != kind) {
    fail(ErrorCode::invalid_argument, "choose one of --json, --out and --xmp");
  }
  request.report = kind;
  request.report_file = file;
}

void set_version(Request& request, const std::string& version) {
  if (!is_one_of(version, {"2", "2.0", "3", "3.0"})) {
    fail(ErrorCode::invalid_argument, "-v takes 2.0 or 3.0, not \"{}\"", version);
  }
  request.options.document_version = version[0] == '2' ? EpubVersion::epub2 : EpubVersion::epub3;
}

/// EPUBCheck takes any other name for its default profile.
void set_profile(Request& request, const std::string& name) {
  static constexpr auto names =
      std::to_array<std::pair<std::string_view, Profile>>({{"dict", Profile::dictionary},
                                                           {"edupub", Profile::edupub},
                                                           {"idx", Profile::index},
                                                           {"preview", Profile::preview}});
  request.options.profile = Profile::none;
  for (const auto& [known, profile] : names) {
    if (equals_ignoring_case(name, known)) request.options.profile = profile;
  }
}

void set_most_locations(Request& request, const std::string& number) {
  request.most_locations = std::numeric_limits<std::size_t>::max();
  if (number == "unlimited" || number == "-1") return;
  const auto most = parse_integer<std::size_t>(number);
  if (!most) {
    fail(ErrorCode::invalid_argument, "--maxOfEachMessage takes a number or \"unlimited\"");
  }
  request.most_locations = *most;
}

template <bool Request::* Member>
void turn_on(Request& request, const std::string& /*value*/) {
  request.*Member = true;
}

template <Severity Level>
void set_level(Request& request, const std::string& /*value*/) {
  request.level = Level;
}

template <ReportKind Kind>
void report_as(Request& request, const std::string& file) {
  set_report(request, Kind, file);
}

void accept(Request& /*request*/, const std::string& /*value*/) {}

constexpr auto flags = std::to_array<Flag>({
    {"m mode", Takes::value, [](Request& r, const std::string& mode) { r.mode = mode; }},
    {"v", Takes::value, set_version},
    {"p profile", Takes::value, set_profile},
    {"s save", Takes::nothing, turn_on<&Request::save>},
    {"j json", Takes::perhaps_a_file, report_as<ReportKind::json>},
    {"o out", Takes::perhaps_a_file, report_as<ReportKind::xml>},
    {"x xmp", Takes::perhaps_a_file, report_as<ReportKind::xmp>},
    {"failonwarnings", Takes::nothing, turn_on<&Request::fail_on_warnings>},
    {"q quiet", Takes::nothing, turn_on<&Request::quiet>},
    {"f fatal", Takes::nothing, set_level<Severity::fatal>},
    {"e error", Takes::nothing, set_level<Severity::error>},
    {"w warn", Takes::nothing, set_level<Severity::warning>},
    {"i info", Takes::nothing, set_level<Severity::info>},
    {"u usage", Takes::nothing, set_level<Severity::usage>},
    {"l listChecks", Takes::perhaps_a_file,
     [](Request& r, const std::string& file) { r.list_file = file == "-" ? "" : file; }},
    {"c customMessages", Takes::perhaps_a_file,
     [](Request& r, const std::string& file) {
       r.custom_messages = equals_ignoring_case(file, "none") ? "" : file;
     }},
    {"maxOfEachMessage", Takes::value, set_most_locations},
    {"locale", Takes::value, accept},
    {"r redir", Takes::nothing, accept},
    {"version", Takes::nothing, turn_on<&Request::show_version>},
    {"h ? help", Takes::nothing, turn_on<&Request::show_help>},
});

const Flag& flag_named(std::string_view argument) {
  const std::string_view name = argument.substr(argument.starts_with("--") ? 2 : 1);
  const auto flag =
      std::ranges::find_if(flags, [&](const Flag& f) { return has_word(f.names, name); });
  if (flag == flags.end()) fail(ErrorCode::invalid_argument, "there is no option {}", argument);
  return *flag;
}

bool is_option(std::string_view argument) { return argument.starts_with('-') && argument != "-"; }

}  // namespace

Request parse_request(std::span<const std::string> arguments) {
  Request request;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string& argument = arguments[i];
    if (!is_option(argument)) {
      if (!request.input.empty())
        fail(ErrorCode::invalid_argument, "one input at a time: {} is a second", argument);
      request.input = argument;
      continue;
    }
    const Flag& flag = flag_named(argument);
    const bool more = i + 1 < arguments.size();
    if (flag.takes == Takes::value && !more)
      fail(ErrorCode::invalid_argument, "{} needs a value", argument);
    const bool has_value = flag.takes == Takes::value || (flag.takes == Takes::perhaps_a_file &&
                                                          more && !is_option(arguments[i + 1]));
    flag.apply(request, has_value ? arguments[++i] : "");
  }
  return request;
}

std::string_view help_text() {
  return R"(As implemented by Octavo: check with EPUBCheck's own flags and reports
Usage: epubcheck FILE [OPTIONS]

A long option takes one dash or two. A report's FILE may be - for standard output.

  -m, --mode MODE              exp for a folder; opf, xhtml, svg, nav or mo for one document
  -v 2.0|3.0                   The version of that document (default 3.0)
  -p, --profile NAME           default, dict, edupub, idx or preview
  -s, --save                   With --mode exp, pack a folder without errors as FOLDER.epub
  -j, --json [FILE]            Write a JSON report
  -o, --out [FILE]             Write an XML report
  -x, --xmp [FILE]             Write an XMP report
      --maxOfEachMessage N     Places of one message in a report (default 25), or "unlimited"
      --failonwarnings         Exit with 1 for warnings too
  -q, --quiet                  Print nothing but findings
  -f, --fatal                  Count only fatal errors
  -e, --error                  ... and errors
  -w, --warn                   ... and warnings
  -u, --usage                  ... and notes, those on usage too
  -l, --listChecks [FILE]      List the ids with their severities
  -c, --customMessages FILE    Take severities and texts from such a list
      --locale TAG             Accepted; the text stays English
      --version                Print the version
  -h, --help                   Print this help
)";
}

}  // namespace octavo::epubcheck
