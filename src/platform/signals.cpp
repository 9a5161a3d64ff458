#include "platform/signals.hpp"

#include <array>
#include <csignal>

#include "base/fail.hpp"

namespace octavo::platform {
namespace {

constexpr std::array interruptions{SIGINT, SIGTERM, SIGHUP, SIGQUIT};

thread_local unsigned delays = 0;
thread_local sigset_t delayed_signals;

bool would_end_process(int signal, const sigset_t& blocked) {
  struct sigaction action{};
  return ::sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_DFL &&
         sigismember(&blocked, signal) == 0;
}

}  // namespace

InterruptionDelay::InterruptionDelay() {
  if (delays++ > 0) return;
  sigset_t blocked{};
  ::pthread_sigmask(SIG_BLOCK, nullptr, &blocked);
  sigemptyset(&delayed_signals);
  for (const int signal : interruptions) {
    if (would_end_process(signal, blocked)) sigaddset(&delayed_signals, signal);
  }
  ::pthread_sigmask(SIG_BLOCK, &delayed_signals, nullptr);
}

InterruptionDelay::~InterruptionDelay() {
  if (--delays == 0) ::pthread_sigmask(SIG_UNBLOCK, &delayed_signals, nullptr);
}

void stop_if_interrupted() {
  sigset_t waiting{};
  if (delays == 0 || ::sigpending(&waiting) != 0) return;
  for (const int signal : interruptions) {
    if (sigismember(&waiting, signal) == 1 && sigismember(&delayed_signals, signal) == 1) {
      fail(ErrorCode::io, "the writing was interrupted");
    }
  }
}

void survive_file_size_limit() { std::signal(SIGXFSZ, SIG_IGN); }

}  // namespace octavo::platform
