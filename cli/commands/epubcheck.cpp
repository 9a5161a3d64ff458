#include "octavo/epubcheck.hpp"

#include <algorithm>

#include "commands/commands.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {

Exit run_epubcheck(std::span<char*> arguments) {
  const EpubcheckRun run =
      run_as_epubcheck(std::vector<std::string>(arguments.begin(), arguments.end()));
  // On one terminal, the findings belong before the summary.
  const std::size_t summary = std::min(run.out.rfind("Messages: "), run.out.size());
  write_out(std::string_view(run.out).substr(0, summary));
  write_err(run.err);
  write_out(std::string_view(run.out).substr(summary));
  return static_cast<Exit>(run.status);
}

}  // namespace octavo::cli
