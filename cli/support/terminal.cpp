#include "support/terminal.hpp"

#include "platform/standard_streams.hpp"
#include "platform/system.hpp"

namespace octavo::cli {

void write_out(std::string_view bytes) { platform::write_standard_output(bytes); }

void write_text(std::string_view text) {
  if (!is_terminal(stdout)) return write_out(text);
  for (auto end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    print_line("{}", text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  write_out(printable(text));
}

void flush_out() { platform::flush_standard_streams(); }

void write_err(std::string_view bytes) { platform::write_standard_error(bytes); }

void complain(std::string_view message) { write_err("octavo: " + printable(message) + '\n'); }

bool is_terminal(std::FILE* stream) { return platform::is_terminal(stream); }

bool takes_colour(std::FILE* stream) {
  return is_terminal(stream) && platform::environment_variable("NO_COLOR").empty();
}

}  // namespace octavo::cli
