#include "platform/standard_streams.hpp"

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include <unistd.h>

#include "platform/failure.hpp"

namespace octavo::platform {
namespace {

/// The errno of a write that failed. stdio drops its buffer then, so a later flush would succeed.
std::atomic<int> cause_of_loss = 0;

bool note_outcome(bool success) {
  if (!success) cause_of_loss = errno == 0 ? EIO : errno;
  return success;
}

bool put_bytes(std::string_view bytes, std::FILE* stream) {
  return bytes.empty() || note_outcome(std::fwrite(bytes.data(), bytes.size(), 1, stream) == 1);
}

[[noreturn]] void fail_for_loss() {
  fail_to("write", "the output", std::error_code(cause_of_loss, std::generic_category()));
}

}  // namespace

bool is_terminal(std::FILE* stream) { return ::isatty(::fileno(stream)) != 0; }

void write_standard_output(std::string_view bytes) {
  if (!put_bytes(bytes, stdout)) fail_for_loss();
}

void write_standard_error(std::string_view bytes) {
  note_outcome(std::fflush(stdout) == 0);  // keeps the order where both streams go to one place
  put_bytes(bytes, stderr);
}

void flush_standard_streams() {
  note_outcome(std::fflush(stdout) == 0);
  if (cause_of_loss != 0) fail_for_loss();
}

}  // namespace octavo::platform
