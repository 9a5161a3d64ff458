#include "support/output_options.hpp"

#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

Option add_output_and_force(Command& command, Destination& destination, const std::string& what) {
  const Option output = command.each(
      "-o,--output " + what, [&](const std::string& path) { destination.output = path; },
      "Where to write");
  command.flag("--force", destination.force, "Replace what is already there");
  return output;
}

}  // namespace

void add_output_options(Command& command, Destination& destination) {
  const Option output = add_output_and_force(command, destination, "FILE");
  command.flag("--in-place", destination.in_place, "Write over the book").excludes(output);
}

void add_new_output_options(Command& command, Destination& destination, const std::string& what) {
  add_output_and_force(command, destination, what).required();
}

void print_warnings(const WriteResult& result) {
  for (const std::string& warning : result.warnings) complain("warning: " + warning);
}

}  // namespace octavo::cli
