#include "support/terminal.hpp"

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include <unistd.h>

#include "octavo/error.hpp"

namespace octavo::cli {
namespace {

[[noreturn]] void output_failed() {
  throw Error(ErrorCode::io, "cannot write the output: " + std::generic_category().message(errno));
}

}  // namespace

void write_out(std::string_view bytes) {
  if (bytes.empty()) return;
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size()) output_failed();
}

void write_text(std::string_view text) {
  if (!is_terminal(stdout)) return write_out(text);
  for (auto end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    print_line("{}", text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  write_out(printable(text));
}

void flush_out() {
  if (std::fflush(stdout) != 0) output_failed();
}

void write_err(std::string_view bytes) {
  std::fflush(stdout);  // keeps the order where both streams go to one place
  if (!bytes.empty()) std::fwrite(bytes.data(), 1, bytes.size(), stderr);
}

void complain(std::string_view message) { write_err("octavo: " + printable(message) + '\n'); }

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

bool takes_colour(std::FILE* stream) {
  const char* refusal = std::getenv("NO_COLOR");
  return is_terminal(stream) && (refusal == nullptr || *refusal == '\0');
}

}  // namespace octavo::cli
