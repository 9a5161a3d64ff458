#pragma once

namespace octavo::platform {

/// While one lives, Ctrl+C and its like (SIGINT, SIGTERM, SIGHUP, SIGQUIT) do not end the process:
/// they do so when the thread's last one goes, after destructors have cleared away temporary files.
/// No handler is installed, and a signal that the program handles or ignores is left alone.
class InterruptionDelay {
 public:
  InterruptionDelay();
  InterruptionDelay(const InterruptionDelay&) = delete;
  InterruptionDelay& operator=(const InterruptionDelay&) = delete;
  ~InterruptionDelay();
};

/// Throws Error if such a signal is waiting, so that long work ends soon.
void stop_if_interrupted();

/// Past a quota on file size a write then fails with a reason, and does not end the process.
void survive_file_size_limit();

}  // namespace octavo::platform
