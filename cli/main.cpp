#include <algorithm>
#include <array>
#include <filesystem>
#include <utility>

#include "base/spelling.hpp"
#include "commands/commands.hpp"
#include "octavo/version.hpp"
#include "platform/process.hpp"
#include "support/program.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

constexpr auto definitions = std::to_array<Definition>({
    {"check", define_check},
    {"audit", define_audit},
    {"explain", define_explain},
    {"info", define_info},
    {"manifest", define_manifest},
    {"text", define_text},
    {"search", define_search},
    {"cat", define_cat},
    {"cover", define_cover},
    {"cfi", define_cfi},
    {"renditions", define_renditions},
    {"pack", define_pack},
    {"unpack", define_unpack},
    {"meta", define_meta},
    {"fix", define_fix},
    {"upgrade", define_upgrade},
});

std::string overview() {
  std::string text = "Check, read, write and mend EPUB books.\n\nUsage: octavo COMMAND ...\n\n";
  for (const auto& [name, summary] : command_list()) {
    text += fmt::format("  {:<12}{}\n", name, summary);
  }
  return text +
         "\n`octavo COMMAND --help` describes one, and `octavo --version` prints the version.\n";
}

std::string hint_for(std::string_view mistyped) {
  std::vector<std::string_view> names;
  for (const CommandEntry& entry : command_list()) names.push_back(entry.name);
  if (const auto meant = probably_meant(mistyped, names))
    return fmt::format("did you mean `{}`?", *meant);
  if (mistyped.ends_with(".epub"))
    return fmt::format("to check it, run `octavo check {}`", mistyped);
  return "see `octavo --help`";
}

/// Becomes the program that has the heavy libraries. Returns only if there is none.
Exit hand_over(char** argv) {
  const auto here = platform::program_folder();
  for (const char* folder : {".", "../libexec/octavo"}) {
    platform::become(here / folder / "octavo-companion", argv);
  }
  complain(fmt::format("`{}` needs octavo-companion, which is not installed", argv[1]));
  return Exit::unusable;
}

Exit run(std::span<char*> argv) {
  const std::span<char*> arguments = argv.subspan(1);
  if (std::filesystem::path(argv[0]).filename() == "epubcheck") return run_epubcheck(arguments);
  if (arguments.empty()) {
    write_err(overview());
    return Exit::unusable;
  }
  std::string help_flag = "--help";
  if (arguments.size() == 2 && arguments[0] == std::string_view("help")) {
    arguments[0] = std::exchange(arguments[1], help_flag.data());
  }
  const std::string_view name = arguments[0];
  if (name == "--help" || name == "-h" || name == "help") {
    write_out(overview());
    return Exit::yes;
  }
  if (name == "--version") {
    print_line("octavo {}", version());
    return Exit::yes;
  }
  if (name == "epubcheck") return run_epubcheck(arguments.subspan(1));
  if (const auto status = run_command(definitions, arguments)) return *status;
  if (std::ranges::count(command_list(), name, &CommandEntry::name) > 0)
    return hand_over(argv.data());
  complain(fmt::format("there is no command \"{}\": {}", name, hint_for(name)));
  return Exit::unusable;
}

}  // namespace
}  // namespace octavo::cli

int main(int argc, char** argv) {
  return octavo::cli::guarded([&] { return octavo::cli::run(std::span(argv, argv + argc)); });
}
